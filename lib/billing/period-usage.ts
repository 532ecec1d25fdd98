import { addDays, covers, monthOf, overlap, type DayRange } from '@/lib/core/calendar';
import { Decimal, sum } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, asMonth, msg } from '@/lib/i18n/message';
import { readWithin, type MeterReading } from '@/lib/points/meters';
import { storedUsage, usageBetween, type StoredReadings, type UsageOptions } from '@/lib/points/stored-readings';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import type { Usage } from '@/lib/readings/usage';

export const dayValues = ({ from, to }: DayRange): Record<'from' | 'to', ReturnType<typeof asDay>> => ({
  from: asDay(from),
  to: asDay(to),
});

/** The first stretch of `days` that none of `ranges` holds. They are in order and do not overlap. */
export function firstGap(ranges: DayRange[], days: DayRange): DayRange | undefined {
  let from = days.from;
  for (const range of ranges) {
    if (range.from > from) return { from, to: addDays(range.from, -1) };
    from = addDays(range.to, 1);
  }
  return from <= days.to ? { from, to: days.to } : undefined;
}

/** The first and last reading of each meter in a period that was billed from meter readings alone. */
export function meterStates({ profile, totals, meterReadings }: StoredReadings, period: DayRange): MeterReading[] {
  const own = readWithin(meterReadings, period.from, period.to);
  if (own.length === 0 || usageWithin({ profile, totals, meterReadings: [] }, period).length > 0) return [];
  return own.filter(({ newMeter }, index) => index === 0 || newMeter || !own[index + 1] || own[index + 1]?.newMeter);
}

/** What was measured wholly inside the days. */
export function usageWithin(readings: StoredReadings, days: DayRange, options?: UsageOptions): Usage[] {
  const { profile, totals, meterReadings } = readings;
  return storedUsage(
    {
      profile: profile && sliceProfile(profile, spanOf(profile, days)),
      totals: totals.filter((total) => covers(days, total)),
      meterReadings: readWithin(meterReadings, days.from, days.to),
    },
    options,
  );
}

function refuseGap({ totals, meterReadings }: StoredReadings, gap: DayRange, period: DayRange): never {
  const across = [...totals, ...usageBetween(meterReadings)].find(
    (total) => overlap(total, gap) && !covers(period, total),
  );
  if (!across) refuse(msg('billing.blocked.noReadings', dayValues(gap)));
  const day = across.from < period.from ? addDays(period.from, -1) : period.to;
  return refuse(msg('billing.blocked.readingsAcross', { ...dayValues(across), day: asDay(day) }));
}

/** A month read in several pieces still has one peak and one tg φ. */
function monthlyFigures(pieces: Usage[]): Partial<Usage> {
  const over = (figure: 'peakKw' | 'supplyPeakKw' | 'inductiveKvarh', join: (values: string[]) => Decimal) => {
    const values = pieces.map((piece) => piece[figure]);
    return values.every((value) => value !== undefined) ? { [figure]: join(values).toFixed() } : {};
  };
  const highest = (values: string[]): Decimal => Decimal.max(...values);
  return { ...over('peakKw', highest), ...over('supplyPeakKw', highest), ...over('inductiveKvarh', sum) };
}

/** A period's usage from readings that hold every quarter-hour of it. A bill never fills a gap by itself. */
export function periodUsage(readings: StoredReadings, period: DayRange, options: UsageOptions): Usage {
  const pieces = usageWithin(readings, period, options).filter(({ kwh }) => kwh !== undefined);
  const gap = firstGap(pieces, period);
  if (gap) refuseGap(readings, gap, period);
  for (const { from, quality } of pieces)
    if (quality?.missing) refuse(msg('billing.blocked.gaps', { count: quality.missing, month: asMonth(from) }));
  const [usage = { from: period.from, to: period.to }] = toBillingPeriods(pieces, { voltage: 'NN', metering: 'C' });
  return monthOf(period.from) === monthOf(period.to) && pieces.length > 1
    ? { ...usage, ...monthlyFigures(pieces) }
    : usage;
}
