import type { ReactNode } from 'react';
import { Table, type Column } from '@/components/ui/table';
import type { Decision, Rate } from '@/lib/tariff/decision';
import type { Headline } from '@/lib/tariff/definition';
import { definitionOf } from '@/lib/tariff/definitions';
import type { Words } from '@/lib/tariff/entry';
import { chargesOf } from '@/lib/tariff/lookup';
import { rateAnchor } from './decision-href';

/** Every rate's main prices on one line. */
export function RateOverview({ decision, words }: { decision: Decision; words: Words }): ReactNode {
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
          <a href={`#${rateAnchor(code)}`} className="link mr-2 whitespace-nowrap">
            {code}
          </a>{' '}
          {name[locale]}
        </>
      ),
    },
    ...priceColumn(t('fixed'), 'fixed'),
    ...priceColumn(t('energy'), 'energy'),
    ...priceColumn(tariff('kind.energy-nt'), 'nt'),
    ...priceColumn(tariff('kind.losses'), 'losses'),
  ];
  return <Table caption={t('overview')} columns={columns} rows={decision.rates} stack />;
}
