import type { ReactNode } from 'react';
import { Table, type Column } from '@/components/ui/table';
import { CHARGE_GROUPS, type Charge } from '@/lib/tariff/charge';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { rateAnchor } from './decision-href';
import { priceText } from './describe-charge';
import type { Words } from './entry';

function fixedPrice(words: Words, charges: Charge[]): string | undefined {
  const charge = findCharge(charges, ...CHARGE_GROUPS.capacity, 'unmetered');
  const from = (price: string): string => words.t('from', { price });
  switch (charge?.mechanism) {
    case 'breaker-table':
      return from(priceText(words, charge.bands[0]?.price ?? '0', 'month'));
    case 'per-ampere':
      return priceText(words, charge.price, 'ampMonth');
    case 'rk-terms':
      return from(priceText(words, charge.perKw['12m'], 'kwMonth'));
    case 'rk-flat':
      return priceText(words, charge.perKw, 'kwMonth');
    case 'unmetered':
      return charge.perStep
        ? from(priceText(words, charge.perStep.price, 'month'))
        : priceText(words, charge.perPoint, 'month');
  }
}

/** Every rate's main prices on one line. */
export function RateOverview({ decision, words }: { decision: Decision; words: Words }): ReactNode {
  const { t, tariff, locale } = words;
  const priceColumn = (header: string, price: (charges: Charge[]) => string | undefined): Column<Rate>[] => {
    const of = (rate: Rate): string | undefined => price(chargesOf(decision, rate));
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
    ...priceColumn(t('fixed'), (charges) => fixedPrice(words, charges)),
    ...priceColumn(t('energy'), (charges) => {
      const charge = findCharge(charges, 'energy', 'two-band-energy');
      return charge && priceText(words, charge.mechanism === 'energy' ? charge.price : charge.vt, charge.unit);
    }),
    ...priceColumn(tariff('kind.energy-nt'), (charges) => {
      const charge = findCharge(charges, 'two-band-energy');
      return charge && priceText(words, charge.nt, charge.unit);
    }),
    ...priceColumn(tariff('kind.losses'), (charges) => {
      const charge = findCharge(charges, 'losses');
      return charge && priceText(words, charge.price, charge.unit);
    }),
  ];
  return <Table caption={t('overview')} columns={columns} rows={decision.rates} stack />;
}
