import { addMonths, countDays, overlap, yearOf, yearRange, type DayRange } from '@/lib/core/calendar';
import { round, sum } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { StoredReadings } from '@/lib/points/stored-readings';
import type { Levy } from '@/lib/tariff/levy';
import { dayValues, firstGap, usageWithin } from './period-usage';

export function isBanded(levies: Levy[], days: DayRange): boolean {
  return levies.some((levy) => levy.bands.length > 1 && overlap(levy, days));
}

/**
 * The consumption that picks a levy's band. A year's bill has its own. A shorter one takes the calendar year before,
 * so the band holds all year, or else what is on file of its last twelve months, scaled to a year.
 */
export function yearlyConsumption(readings: StoredReadings, period: DayRange): { kwh: string; note: Message } {
  const year = yearOf(period.to);
  for (const days of [period, yearRange(year - 1)]) {
    const usage = countDays(days) >= 365 ? usageWithin(readings, days) : [];
    if (firstGap(usage, days)) continue;
    const kwh = sum(usage.map((entry) => entry.kwh ?? 0)).toFixed();
    return { kwh, note: msg('bills.note.yearly', { kwh: asNumber(kwh), year: String(yearOf(days.to)) }) };
  }
  const usage = usageWithin(readings, { from: `${addMonths(period.to, -11)}-01`, to: period.to });
  const days = usage.reduce((total, entry) => total + countDays(entry), 0);
  const measured = sum(usage.map((entry) => entry.kwh ?? 0));
  const kwh = round(measured.times(countDays(yearRange(year))).div(days || 1), 0).toFixed();
  const span = dayValues({ from: usage[0]?.from ?? period.from, to: period.to });
  return { kwh, note: msg('bills.note.yearlyScaled', { kwh: asNumber(kwh), ...span }) };
}
