import { z } from 'zod';
import { addDays } from '@/lib/core/calendar';
import { dec, sum, type Decimal } from '@/lib/core/decimal';
import { complain, dayInput, nonNegativeDecimal } from '@/lib/core/input';
import { atMostKeys } from '@/lib/core/record-input';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import { timeBandSchema, timeWindowSchema } from '@/lib/core/time-window';

const quantity = nonNegativeDecimal.optional();
const wallTime = z.iso.datetime({ local: true, precision: -1 }).regex(/\d$/);

/** What a meter measured between two days. A missing figure is unknown, not zero. */
const measuredShape = {
  from: dayInput,
  to: dayInput,
  /** All active energy taken. */
  kwh: quantity,
  /** The part of `kwh` in NT, from a register or the user. It goes before `ntByHours`. */
  ntKwh: quantity,
  /** The NT part for rates with so many NT hours a day, and the windows that its quarter-hours were summed over. */
  ntByHours: atMostKeys(
    24,
    z.record(
      z.string().regex(/^\d{1,2}$/),
      z.strictObject({ kwh: nonNegativeDecimal, windows: z.array(timeWindowSchema).max(24).default([]) }),
    ),
  ).optional(),
  peakKw: quantity,
  /** The highest quarter-hours, highest first, each with its start on the meter's clock. */
  peaks: z
    .array(z.strictObject({ at: wallTime, kw: nonNegativeDecimal }))
    .max(10)
    .optional(),
  inductiveKvarh: quantity,
  capacitiveKvarh: quantity,
  timeBands: atMostKeys(
    8,
    z.record(timeBandSchema.shape.name, z.strictObject({ kwh: nonNegativeDecimal, inductiveKvarh: quantity })),
  ).optional(),
  /** Active energy and peak fed into the network. */
  supplyKwh: quantity,
  supplyPeakKw: quantity,
  /** Counts of quarter-hours with no value, filled by estimate, or spread from an hourly value. */
  quality: z.strictObject({ missing: z.int().min(0), estimated: z.int().min(0), hourly: z.int().min(0) }).optional(),
};

const measuredSchema = z.strictObject(measuredShape);
export type Measured = z.output<typeof measuredSchema>;

function checkMeasured({ from, to, kwh, ntKwh, ntByHours, timeBands }: Measured, context: z.RefinementCtx): void {
  if (to < from) complain(context, msg('input.endBeforeStart', { from: asDay(from), to: asDay(to) }), ['to']);
  if (kwh === undefined) return;
  const checkPart = (part: string | undefined, path: string[]): void => {
    if (part !== undefined && dec(part).gt(kwh))
      complain(context, msg('input.partAboveTotal', { part: asNumber(part), total: asNumber(kwh) }), path);
  };
  checkPart(ntKwh, ['ntKwh']);
  for (const [hours, nt] of Object.entries(ntByHours ?? {})) checkPart(nt.kwh, ['ntByHours', hours, 'kwh']);
  if (timeBands) checkPart(sum(Object.values(timeBands).map((band) => band.kwh)).toFixed(), ['timeBands']);
}

/** One billing period's measurements. Pricing extends it with the period's contract terms. */
export const usageSchema = measuredSchema
  .extend({
    /** The same measurements for consecutive parts of the period: its months, or each side of a change. */
    parts: z.array(measuredSchema.superRefine(checkMeasured)).min(2).max(64).optional(),
  })
  .superRefine((usage, context) => {
    checkMeasured(usage, context);
    const { parts } = usage;
    if (!parts) return;
    const starts = [usage.from, ...parts.map((part) => addDays(part.to, 1))];
    const consecutive = parts.every((part, index) => part.from === starts[index]) && parts.at(-1)?.to === usage.to;
    if (!consecutive || !sum(parts.map((part) => part.kwh ?? 0)).eq(usage.kwh ?? 0))
      complain(context, msg('input.partsMismatch'), ['parts']);
  });
export type Usage = z.output<typeof usageSchema>;

export function totalKwh(periods: { kwh?: string | null }[]): Decimal {
  return sum(periods.map(({ kwh }) => kwh ?? 0));
}
