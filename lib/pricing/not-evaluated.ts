import { dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { REGULAR_KINDS } from '@/lib/tariff/partial';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import type { CapacityBilling } from './charges/capacity';
import type { Slice } from './slice';
import type { PricedSlice } from './stages';

/** Whether the peak may be above a limit. With no peak, or no capacity charge to name the limit, it may. */
function mayPass({ contract, measure }: Slice, limit: 'rk' | 'mrk', capacity: CapacityBilling | undefined): boolean {
  const { readMonthly, reservation } = contract;
  if (!readMonthly || capacity?.guards === 'none') return false;
  if (!reservation) return true;
  if (limit === 'rk' && (capacity?.guards === 'mrk' || reservation.rk.kw.gte(reservation.mrk.kw))) return false;
  return measure.peakKw?.gt(reservation[limit].kw) ?? true;
}

/** What is known of the point and its readings can rule a charge out, whatever its price. */
function mayBeOwed(slice: Slice, kind: LineKind, capacity: CapacityBilling | undefined): boolean {
  const { contract, period, measure } = slice;
  switch (kind) {
    case 'rk-overrun':
      return mayPass(slice, 'rk', capacity);
    case 'mrk-overrun':
      return mayPass(slice, 'mrk', capacity);
    case 'power-factor':
      return contract.readMonthly && !dec(period.inductiveKvarh ?? 1).isZero();
    case 'reactive-supply':
      return measure.capacitiveKvarh?.gt(0) ?? contract.readMonthly;
    case 'second-feeder':
      return contract.point.secondFeeder !== undefined;
    case 'producer':
      return contract.point.producer !== undefined;
    default:
      return true;
  }
}

/** Moves what has no price out of the items, with the surcharge that would be a share of it. */
export function setAsideUnpriced(priced: PricedSlice, capacity: CapacityBilling | undefined): void {
  const { slice, items } = priced;
  const kinds = [
    ...(slice.contract.rate.unpriced ?? []).filter((kind) => mayBeOwed(slice, kind, capacity)),
    ...items.filter(({ lacks }) => lacks).map(({ kind }) => kind),
  ];
  const lacksBase = capacity?.lacks ?? kinds.some((kind) => kind !== 'losses' && REGULAR_KINDS.includes(kind));
  if (lacksBase && items.some(({ kind }) => kind === 'power-factor')) kinds.push('power-factor');
  priced.lacks = items.find(({ kind, lacks }) => kind === 'capacity' && lacks)?.lacks;
  priced.items = items.filter(({ kind, lacks }) => !lacks && !(lacksBase && kind === 'power-factor'));
  priced.notEvaluated = kinds;
}

export function notEvaluatedIn(parts: Pick<PricedSlice, 'notEvaluated'>[]): LineKind[] {
  return LINE_KINDS.filter((kind) => parts.some(({ notEvaluated }) => notEvaluated.includes(kind)));
}

export function notEvaluatedNotes(slices: PricedSlice[]): Message[] {
  const kinds = notEvaluatedIn(slices).map((kind) => msg(`tariff.kind.${kind}`));
  return [
    ...(kinds.length > 0 ? [msg('pricing.note.notEvaluated', { kinds })] : []),
    ...slices.flatMap(({ lacks, slice }) =>
      lacks ? [msg('pricing.refusal.noCapacityPrice', { rate: slice.contract.rate.code, price: lacks.price })] : [],
    ),
  ];
}

/** A search over set-ups would take a capacity without a price for a free one. */
export function requireCapacityPrice({ lacks, slice }: PricedSlice): void {
  if (lacks)
    refuse(msg('pricing.refusal.noCapacityPrice', { rate: slice.contract.rate.code, price: lacks.price }), lacks.field);
}
