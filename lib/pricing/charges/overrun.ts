import { Decimal, dec, round } from '@/lib/core/decimal';
import { asNumber, asPrinted, asWallTime, msg, type Message } from '@/lib/i18n/message';
import { kwToAmps } from '@/lib/tariff/breaker';
import type { ChargeIn, ChargeOf } from '@/lib/tariff/charge';
import type { Cited } from '@/lib/tariff/fields';
import { findCharge } from '@/lib/tariff/lookup';
import type { Reservation } from '../contract';
import { about, shown, type Explanation, type Item } from '../item';
import type { Slice } from '../slice';
import type { CapacityBilling } from './capacity';
import { ampPrice } from './capacity-price';

type Limit = 'rk' | 'mrk';
type Working = Pick<Explanation, 'steps' | 'peakAt'>;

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
  if (excess.lte(0)) return [];
  const unitPrice = multiple ? dec(price).times(multiple) : price;
  const explain = (): Explanation => {
    const { steps = [], peakAt } = why();
    const times = multiple
      ? [msg('pricing.overrun.multiple', { multiple: asNumber(multiple), price: asPrinted(shown(price)), unit })]
      : [];
    return { quantity: excess, unit, unitPrice, rule, peakAt, steps: [...steps, ...times] };
  };
  return [{ kind: `${limit}-overrun`, amount: excess.times(unitPrice), explain }];
}

function afterPeak({ period }: Slice, peakKw: Decimal, steps: Message[]): Working {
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
  prices: { rk?: ExcessPrice; mrk: ExcessPrice };
  decimals?: number;
  conversions: () => Message[];
}

/** Each kW or ampere is charged once: up to MRK at the RK price, above it at the MRK price. */
function tiers(scale: Scale, rule: Cited, slice: Slice, peakKw: Decimal): Item[] {
  const { unit, peak, rk, mrk, prices, decimals } = scale;
  const tier = (limit: Limit, from: Decimal, to: Decimal): Item[] => {
    const price = prices[limit];
    if (!price || to.lte(from)) return [];
    const excess = decimals === undefined ? to.minus(from) : round(to.minus(from), decimals);
    return excessItem(limit, excess, unit, price, rule, () => {
      const step = msg(`pricing.overrun.${limit}`, { from: about(from), to: about(to), excess: about(excess), unit });
      return afterPeak(slice, peakKw, [...scale.conversions(), step]);
    });
  };
  return [...tier('rk', rk, Decimal.min(peak, mrk)), ...tier('mrk', mrk, peak)];
}

function flat(charge: ChargeOf<'overrun-flat'>, slice: Slice, reservation: Reservation, peakKw: Decimal): Item[] {
  const amps = (value: Decimal): Decimal => round(value, charge.ampDecimals);
  const peak = amps(kwToAmps(peakKw, reservation.phases));
  const limit = (['mrk', 'rk'] as const).find((limit) => peak.gt(amps(reservation[limit].amps)));
  if (!limit) return [];
  const quantity = dec(charge.multiple);
  const unitPrice = reservation.monthly.amount;
  const explain = (): Explanation => {
    const figures = {
      peak: asNumber(peak),
      limit: limit.toUpperCase(),
      amps: asNumber(amps(reservation[limit].amps)),
      multiple: asNumber(quantity),
    };
    return {
      quantity,
      unit: 'payment',
      unitPrice,
      rule: charge,
      ...afterPeak(slice, peakKw, [msg('pricing.overrun.flat', figures)]),
    };
  };
  return [{ kind: `${limit}-overrun`, amount: quantity.times(unitPrice), explain }];
}

/** Overruns belong to the whole month and are never prorated. */
export function overruns(
  charge: ChargeIn<'overrun'>,
  slice: Slice,
  reservation: Reservation,
  guards: CapacityBilling['guards'],
): Item[] {
  const { peakKw } = slice.measure;
  if (guards === 'none') return [];
  if (!slice.contract.readMonthly) {
    if (peakKw) slice.note(msg('pricing.skipped.peakOnRegister'));
    return [];
  }
  if (!peakKw || !slice.withinMonth) {
    slice.note(msg('pricing.skipped.overruns', { clause: charge.clause }));
    return [];
  }
  const { mrk, phases, agreed } = reservation;
  const rk = guards === 'mrk' ? mrk : reservation.rk;
  if (charge.mechanism === 'overrun-flat') return flat(charge, slice, { ...reservation, rk }, peakKw);

  if (charge.mechanism === 'overrun-per-kw') {
    const mrkKw = charge.wholeMrkKw ? round(mrk.kw, 0) : mrk.kw;
    const rkKw = agreed && guards !== 'mrk' ? rk.kw : mrkKw;
    if (peakKw.lte(rkKw) && peakKw.lte(mrkKw)) return [];
    const conversions = (): Message[] =>
      mrk.givenIn === 'amps' ? [msg('pricing.overrun.mrkInKw', { amps: about(mrk.amps), kw: about(mrkKw) })] : [];
    return tiers(
      { unit: 'kW', peak: peakKw, rk: rkKw, mrk: mrkKw, prices: charge, decimals: charge.excessDecimals, conversions },
      charge,
      slice,
      peakKw,
    );
  }

  const capacity = findCharge([reservation.charge], 'per-ampere');
  if (!capacity || peakKw.lte(rk.kw)) return [];
  const [price, peak] = [ampPrice(capacity, reservation), kwToAmps(peakKw, phases)];
  const prices = { rk: { price, multiple: charge.rkMultiple }, mrk: { price, multiple: charge.mrkMultiple } };
  const conversions = (): Message[] => [
    msg(`pricing.capacity.toAmps${phases}`, { kw: about(peakKw), amps: about(peak) }),
  ];
  return tiers({ unit: 'A', peak, rk: rk.amps, mrk: mrk.amps, prices, conversions }, charge, slice, peakKw);
}

export function exportPeak({ contract, measure, withinMonth }: Slice): Decimal | undefined {
  return withinMonth && contract.readMonthly ? measure.supplyPeakKw : undefined;
}

export const asExport = (item: Item): Item => ({ ...item, onExport: true });

export function uncontractedExport(charge: ChargeOf<'uncontracted-export'>, slice: Slice): Item[] {
  const { contract, period } = slice;
  if (contract.point.producer) return [];
  const peak = exportPeak(slice);
  if (!peak && dec(period.supplyKwh ?? period.supplyPeakKw ?? 0).gt(0))
    slice.note(msg('pricing.skipped.export', { clause: charge.clause }));
  if (!peak) return [];
  return excessItem('mrk', peak, 'kW', charge, charge, () => ({
    steps: [msg('pricing.overrun.uncontracted', { kw: about(peak) })],
  })).map(asExport);
}
