import { dec, round, type Decimal } from '@/lib/core/decimal';
import { asNumber, asPrinted, asWallTime, msg, type Message } from '@/lib/i18n/message';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { Cited } from '@/lib/tariff/fields';
import type { Capacity } from '../connection';
import type { Reservation } from '../contract';
import { about, shown, type Explanation, type Item } from '../item';
import type { Slice } from '../slice';
import type { CapacityBilling } from './capacity';

type Limit = 'rk' | 'mrk';

type Working = Pick<Explanation, 'steps' | 'peakAt' | 'notes'>;

/** A price for each kW or ampere exceeded, possibly a multiple of another. */
export interface ExcessPrice {
  price: string | Decimal;
  multiple?: string;
}

export function excessItem(
  limit: Limit,
  excess: Decimal,
  unit: 'kW' | 'A',
  { price, multiple }: ExcessPrice,
  rule: Cited,
  why: () => Working,
): Item[] {
  if (excess.isZero() || excess.isNeg()) return [];
  const unitPrice = multiple ? dec(price).times(dec(multiple)) : price;
  const item: Item = {
    kind: limit === 'rk' ? 'rk-overrun' : 'mrk-overrun',
    amount: excess.times(dec(unitPrice)),
    explain() {
      const { steps = [], peakAt, notes } = why();
      const times = multiple
        ? [msg('pricing.overrun.multiple', { multiple: asNumber(multiple), price: asPrinted(shown(price)), unit })]
        : [];
      return { quantity: excess, unit, unitPrice, rule, peakAt, notes, steps: [...steps, ...times] };
    },
  };
  return [item];
}

export function afterPeak({ period }: Slice, peakKw: Decimal, steps: Message[]): Working {
  const peakAt = period.peaks?.find(({ kw }) => peakKw.eq(kw))?.at;
  const kw = asNumber(peakKw);
  const first = peakAt
    ? msg('pricing.overrun.peakAt', { kw, at: asWallTime(peakAt) })
    : msg('pricing.overrun.peak', { kw });
  return { peakAt, steps: [first, ...steps] };
}

interface Scale {
  unit: 'kW' | 'A';
  peak: Decimal;
  rk: Decimal;
  mrk: Decimal;
  prices: { rk?: ExcessPrice; mrk?: ExcessPrice };
  decimals?: number;
  conversions: () => Message[];
}

/** Up to MRK the RK price is charged, and above it the MRK price: alone, unless the decision is read as charging both. */
export function tiers(
  scale: Scale,
  rule: ChargeOf<'overrun-per-kw' | 'overrun-per-ampere'>,
  slice: Slice,
  peakKw: Decimal,
): Item[] {
  const { unit, peak, rk, mrk, prices, decimals } = scale;
  const aboveMrk = peak.gt(mrk);
  const matters = aboveMrk && prices.rk !== undefined && rk.lt(mrk);
  const both = matters && rule.aboveMrk === 'both';
  const notes = both || (matters && !rule.reading) ? [msg(`pricing.overrun.${both ? 'bothFines' : 'oneFine'}`)] : [];
  const items: Item[] = [];
  for (const limit of aboveMrk ? (['rk', 'mrk'] as const) : (['rk'] as const)) {
    const [price, from] = [prices[limit], scale[limit]];
    const to = limit === 'rk' && aboveMrk && !both ? mrk : peak;
    if (!price) continue;
    const excess = decimals === undefined ? to.minus(from) : round(to.minus(from), decimals);
    items.push(
      ...excessItem(limit, excess, unit, price, rule, () => {
        const step = msg(`pricing.overrun.${limit}`, { from: about(from), to: about(to), excess: about(excess), unit });
        return { ...afterPeak(slice, peakKw, [...scale.conversions(), step]), notes };
      }),
    );
  }
  return items;
}

/** The peak that is held against RK and MRK, if any is. Overruns belong to the whole month and are never prorated. */
export function guardedPeak(
  charge: Cited,
  slice: Slice,
  { guards }: Pick<CapacityBilling, 'guards'>,
): Decimal | undefined {
  const { peakKw } = slice.measure;
  if (guards === 'none') return undefined;
  if (!slice.contract.readMonthly) {
    if (peakKw) slice.note(msg('pricing.skipped.peakOnRegister'));
    return undefined;
  }
  if (!peakKw || !slice.withinMonth) {
    slice.note(msg('pricing.skipped.overruns', { clause: charge.clause }));
    return undefined;
  }
  return peakKw;
}

/** Where only MRK is guarded, it stands in for the RK. */
export function guardedRk({ rk, mrk }: Reservation, { guards }: CapacityBilling): Capacity {
  return guards === 'mrk' ? mrk : rk;
}

export function exportPeak({ contract, measure, withinMonth }: Slice): Decimal | undefined {
  return withinMonth && contract.readMonthly ? measure.supplyPeakKw : undefined;
}

export const asExport = (item: Item): Item => ({ ...item, onExport: true });
