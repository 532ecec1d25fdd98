import { isUnsignedDecimal, scaled, unscaled } from '@/lib/core/scaled';
import type { Period, PricingRequest } from '@/lib/pricing/request';
import type { Measured } from '@/lib/readings/usage';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';

type Asked = Pick<PricingRequest, 'rate' | 'point' | 'usage' | 'changes'>;

/** The length of NT, in hours a day, that a request's `ntKwh` was measured under. */
export interface NtBasis {
  hours: number;
  /** The request names no two-band rate, so this is the longest NT that the point may have. */
  assumed: boolean;
}

export const ntHoursOf = (decision: Decision, rate: Rate | undefined): number | undefined =>
  rate && findCharge(chargesOf(decision, rate), 'two-band-energy')?.ntHoursPerDay;

export function ntBasisOf(decision: Decision, { rate, point, usage, changes = [] }: Asked): NtBasis | undefined {
  if (usage.every(({ ntKwh }) => ntKwh === undefined)) return undefined;
  const held = [rate, ...changes.toSorted((a, b) => a.from.localeCompare(b.from)).map((change) => change.rate)];
  const hours = held.flatMap((code) => (code && ntHoursOf(decision, findRate(decision, code))) || []).at(-1);
  if (hours) return { hours, assumed: false };
  const open = decision.rates
    .filter(({ voltage }) => voltage === point.voltage)
    .filter(({ conditions }) => conditions.every((need) => need.kind !== 'use' || point.uses?.includes(need.use)))
    .flatMap((each) => ntHoursOf(decision, each) ?? []);
  return open.length > 0 ? { hours: Math.max(...open), assumed: true } : undefined;
}

/** Where its length is only assumed, the part also serves a longer NT, which it cannot flatter. */
const serves = ({ hours, assumed }: NtBasis, wanted: number): boolean =>
  wanted === hours || (assumed && wanted > hours);

function eachPiece(usage: Period[], change: <T extends Measured>(measured: T) => T): Period[] {
  return usage.map((period) => ({ ...change(period), ...(period.parts && { parts: period.parts.map(change) }) }));
}

/**
 * The request as `rate` may be priced from it: without an NT part that was measured under another length of NT.
 * `rate` belongs to `under`, where that is not the request's own decision.
 */
export function forNtLength<R extends Asked>(decision: Decision, request: R, rate: string, under = decision): R {
  const hours = ntHoursOf(under, findRate(under, rate));
  const basis = hours && ntBasisOf(decision, request);
  if (!hours || !basis) return request;
  const hasOwn = basis.assumed && request.usage.every(({ ntByHours }) => ntByHours?.[hours]);
  if (serves(basis, hours) && !(hasOwn && hours !== basis.hours)) return request;
  return {
    ...request,
    usage: eachPiece(request.usage, (measured) => ({ ...measured, ntKwh: undefined })),
    changes: request.changes?.map((change) => ({ ...change, reading: change.reading && { kwh: change.reading.kwh } })),
  };
}

/** The usage with `ntKwh` filed under the lengths that it serves, so that any rate can be tried on it. */
export function usageByNtLength(decision: Decision, request: Asked): Period[] {
  const basis = ntBasisOf(decision, request);
  if (!basis) return request.usage;
  const lengths = decision.rates.flatMap((rate) => ntHoursOf(decision, rate) ?? []);
  return eachPiece(request.usage, (measured) => {
    const { ntKwh: kwh, ntByHours } = measured;
    if (kwh === undefined) return measured;
    const part = { kwh, windows: [] };
    const served = Object.fromEntries(lengths.filter((hours) => serves(basis, hours)).map((hours) => [hours, part]));
    return { ...measured, ntKwh: undefined, ntByHours: { ...served, ...ntByHours, [basis.hours]: part } };
  });
}

/** Cut off after six places, so that it never passes the whole. */
function partOf(kwh: string, percent: string): string {
  const millionths = (scaled(kwh, 12) * scaled(percent, 12)) / scaled('100', 18);
  return unscaled(millionths, 6).replace(/\.?0+$/, '');
}

/** Gives each length of NT, in hours, its part as a percentage of every period's energy. */
export function withNtShares<R extends Pick<Asked, 'usage'>>(request: R, percents: Record<string, string>): R {
  const shares = Object.entries(percents);
  if (shares.length === 0) return request;
  const usage = eachPiece(request.usage, (measured) => {
    const { kwh } = measured;
    // A mistyped figure stays as it is, to be refused at its field.
    if (kwh === undefined || !isUnsignedDecimal(kwh)) return measured;
    const parts = shares.map(([hours, percent]) => [hours, { kwh: partOf(kwh, percent), windows: [] }] as const);
    return { ...measured, ntByHours: { ...measured.ntByHours, ...Object.fromEntries(parts) } };
  });
  return { ...request, usage };
}
