import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Table, type Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Decision, Rate } from '@/lib/tariff/decision';
import type { Headline } from '@/lib/tariff/definition';
import { definitionOf } from '@/lib/tariff/definitions';
import type { Words } from '@/lib/tariff/entry';
import { chargesOf } from '@/lib/tariff/lookup';
import { rateAnchor } from './decision-href';

export function useWords(): Words {
  return { t: useTranslations('decisions'), tariff: useTranslations('tariff'), f: useFormats(), locale: useLocale() };
}

/** Every rate's main prices on one line. `linked`: the page has a card for each rate. */
export function RateOverview({ decision, linked }: { decision: Decision; linked?: boolean }): ReactNode {
  const words = useWords();
  const { t, tariff, locale } = words;
  const priceColumn = (header: string, column: keyof Headline): Column<Rate>[] => {
    const of = (rate: Rate): string | undefined =>
      chargesOf(decision, rate)
        .map((charge) => definitionOf(charge).headline?.(words, charge)[column])
        .find(Boolean);
    return decision.rates.some(of) ? [{ header, numeric: true, cell: (rate) => of(rate) ?? '–' }] : [];
  };
  const columns: Column<Rate>[] = [
    {
      header: t('rate'),
      cell: ({ code, name }) => (
        <>
          {linked ? (
            <a href={`#${rateAnchor(code)}`} className="link mr-2 whitespace-nowrap">
              {code}
            </a>
          ) : (
            <b className="mr-2 font-medium whitespace-nowrap">{code}</b>
          )}{' '}
          {name[locale]}
        </>
      ),
    },
    ...priceColumn(t('fixed'), 'fixed'),
    ...priceColumn(t('energy'), 'energy'),
    ...priceColumn(tariff('kind.energy-nt'), 'nt'),
    ...priceColumn(tariff('kind.losses'), 'losses'),
  ];
  return (
    <Card flush title={t('overview')} description={t('withoutVat')}>
      <Table caption={t('overview')} columns={columns} rows={decision.rates} stack />
    </Card>
  );
}
