import {
  addMonths,
  countDays,
  covers,
  overlap,
  totalDays,
  yearOf,
  yearRange,
  type DayRange,
} from '@/lib/core/calendar';
import { round } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { StoredReadings } from '@/lib/points/stored-readings';
import { totalKwh } from '@/lib/readings/usage';
import type { Levy } from '@/lib/tariff/levy';
import { dayValues, firstGap, usageWithin } from './period-usage';

export function isBanded(levies: Levy[], days: DayRange): boolean {
  return levies.some((levy) => levy.bands.length > 1 && overlap(levy, days));
}

function yearKwh(readings: StoredReadings, year: number): string | undefined {
  const usage = usageWithin(readings, yearRange(year));
  return firstGap(usage, yearRange(year)) ? undefined : totalKwh(usage).toFixed();
}

/**
 * The consumption that picks a levy's band. A year's bill has its own. A shorter one takes the calendar year before,
 * so the band holds all year, or else what is on file of its last twelve months, scaled to a year.
 */
export function yearlyConsumption(
  readings: StoredReadings,
  period: DayRange,
  lastYearKwh: string | undefined,
): { kwh: string; note: Message } {
  const year = yearOf(period.to);
  const isWhole = covers(period, yearRange(year));
  const [whole, known] = isWhole
    ? [year, yearKwh(readings, year)]
    : [year - 1, lastYearKwh ?? yearKwh(readings, year - 1)];
  if (known) return { kwh: known, note: msg('billing.note.yearly', { kwh: asNumber(known), year: String(whole) }) };
  const usage = usageWithin(readings, { from: `${addMonths(period.to, -11)}-01`, to: period.to });
  const days = totalDays(usage);
  const measured = totalKwh(usage);
  const kwh = round(measured.times(countDays(yearRange(year))).div(days || 1), 0).toFixed();
  const span = dayValues({ from: usage[0]?.from ?? period.from, to: period.to });
  return { kwh, note: msg('billing.note.yearlyScaled', { kwh: asNumber(kwh), ...span }) };
}
