import { dec, percentOf, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { InvoiceKind } from './invoice';
import type { Clues, Family } from './mistake';
import type { Scaling, Scenario } from './scenario';

// Mistakes that multiply a line which was worked out rightly.

const SLIPS = [
  [1000, 'thousand'],
  [100, 'decimal'],
  [10, 'decimal'],
  [4, 'quarterHours'],
  [3, 'phases'],
] as const;

function scaling(scenario: Scenario, kinds: InvoiceKind[], scale: Scaling): Scenario {
  return { ...scenario, scaled: { ...scenario.scaled, ...Object.fromEntries(kinds.map((kind) => [kind, scale])) } };
}

export function isMultiple(
  { claims, priced }: Pick<Clues, 'claims' | 'priced'>,
  kind: InvoiceKind,
  by: Decimal,
): boolean {
  const claim = claims.get(kind);
  const ours = priced.amount(kind);
  return Boolean(
    claim &&
    ours.gt(0) &&
    claim.amount
      .minus(ours.times(by))
      .abs()
      .lte(claim.slack.times(by.gt(1) ? by : 1)),
  );
}

function* unitSlips(clues: Clues): Family {
  for (const [factor, slip] of SLIPS)
    for (const way of ['higher', 'lower'] as const) {
      const by = way === 'higher' ? dec(factor) : dec(1).div(factor);
      const kinds = clues.wrong.filter(
        (kind) => (factor >= 10 || (slip === 'phases') === (kind === 'capacity')) && isMultiple(clues, kind, by),
      );
      if (kinds.every((kind) => clues.claims.get(kind)?.amount.isZero())) continue;
      const text = msg(`explain.slip.${way}`, { factor: asNumber(factor), why: msg(`explain.slip.${slip}`) });
      yield { cause: 'unit-slip', scenario: scaling(clues.scenario, kinds, { by }), text };
    }
}

function duplicates(clues: Clues): Family {
  const by = dec(2);
  const kinds = clues.wrong.filter((kind) => clues.claims.get(kind)?.isRepeated && isMultiple(clues, kind, by));
  const text = msg('explain.mistake.duplicate');
  return kinds.length > 0 ? [{ cause: 'duplicate', scenario: scaling(clues.scenario, kinds, { by }), text }] : [];
}

/** The rates on file, those in force on the days billed first. */
export function vatRates({ levies, request }: Scenario): string[] {
  const day = request.usage[0]?.to ?? '';
  const inForce = ({ from, to }: Scenario['levies'][number]): number => Number(from <= day && day <= to);
  const rates = levies.filter(({ kind }) => kind === 'vat').sort((a, b) => inForce(b) - inForce(a));
  return [...new Set([...rates.flatMap(({ bands }) => bands.flatMap(({ value }) => value ?? [])), STANDARD_VAT])];
}

/** Distribution billed by itself has it from 2025, while comparisons use the reduced rate of a bill with electricity. */
export const STANDARD_VAT = '23';

export const withVat = (percent: string): Decimal => percentOf(1, percent).plus(1);

/** VAT is in every amount or in none: one line that is a fifth higher has another cause. */
function vatIncluded(clues: Clues): Family {
  const { scenario, claims, wrong } = clues;
  const shows = (percent: string): boolean =>
    wrong.filter((kind) => isMultiple(clues, kind, withVat(percent))).length >= Math.min(2, wrong.length);
  return vatRates(scenario)
    .filter(shows)
    .map((percent) => ({
      cause: 'vat-included',
      scenario: scaling(scenario, [...claims.keys()], { by: withVat(percent), of: 'price' }),
      text: msg('explain.slip.vat', { percent: asNumber(percent) }),
      billed: percent,
    }));
}

export const slips = (clues: Clues): Family[] => [
  duplicates(clues),
  unitSlips(clues),
  clues.scenario.scaled ? [] : vatIncluded(clues),
];
