import { addDays, yearOf, type Day } from './calendar';

/** Days of rest with a fixed date (Act 241/1993), and the years in which each is one. */
const FIXED: Record<string, (year: number) => boolean> = {
  '01-01': () => true,
  '01-06': () => true,
  '05-01': () => true,
  '05-08': (year) => year !== 2026,
  '07-05': () => true,
  '08-29': () => true,
  '09-01': (year) => year < 2024,
  '09-15': (year) => year !== 2026,
  '10-30': (year) => year === 2018,
  '11-01': () => true,
  '11-17': (year) => year > 2000 && year < 2025,
  '12-24': () => true,
  '12-25': () => true,
  '12-26': () => true,
};

/** Gauss's rule, as it stands from 1900 to 2099. */
function easterSunday(year: number): Day {
  const moon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
  const weekEarlier = toSunday === 6 && (moon === 29 || (moon === 28 && year % 19 > 10));
  return addDays(`${year}-03-22`, moon + toSunday - (weekEarlier ? 7 : 0));
}

/** In Slovakia: neither a weekend nor a day of rest. */
export function isWorkingDay(day: Day): boolean {
  const year = yearOf(day);
  const isEaster = [-2, 1].some((days) => addDays(easterSunday(year), days) === day);
  return new Date(day).getUTCDay() % 6 !== 0 && !isEaster && !FIXED[day.slice(5)]?.(year);
}

export function lastWorkingDayBefore(day: Day): Day {
  const before = addDays(day, -1);
  return isWorkingDay(before) ? before : lastWorkingDayBefore(before);
}
