import { countDays, overlap, totalDays, yearRange, type DayRange } from '@/lib/core/calendar';
import { dec, round, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { totalKwh } from '@/lib/readings/usage';

/** One point's energy, period by period, and its yearly consumption where that is stated. */
export interface Consumption {
  periods: (DayRange & { kwh: string | null })[];
  statedKwh?: string;
}

/**
 * The consumption that picks a band in `year`. It is that of the year before (decree 154/2024, § 7(2), § 19(2)), unless
 * it is stated. Where the quote does not hold all of that year, its own year stands in, scaled up to a whole one.
 */
export function yearlyMwh({ periods, statedKwh }: Consumption, year: number): { mwh: Decimal; note?: Message } {
  if (statedKwh) return { mwh: dec(statedKwh).div(1000) };
  const of = (each: number): { mwh: Decimal; days: number; isWhole: boolean } => {
    const range = yearRange(each);
    const inYear = periods.filter((period) => overlap(period, range));
    const mwh = totalKwh(inYear)
      .times(countDays(range))
      .div(1000 * totalDays(inYear) || 1);
    const days = totalDays(inYear.flatMap((period) => overlap(period, range) ?? []));
    return { mwh, days, isWhole: days === countDays(range) };
  };
  const before = of(year - 1);
  if (before.isWhole) return { mwh: before.mwh, note: msg('pricing.levy.yearBefore', { year: String(year - 1) }) };
  const { mwh, days, isWhole } = of(year);
  const note = isWhole
    ? msg('pricing.levy.ownYear', { year: String(year) })
    : msg('pricing.levy.scaled', { days: asNumber(days), mwh: asNumber(round(mwh, 1)) });
  return { mwh, note };
}
