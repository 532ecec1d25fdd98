import type { Locale } from './locale';
import { recentTexts } from './recent';

const TAGS: Record<Locale, string> = { sk: 'sk-SK', en: 'en-GB' };

/** Numbers go in as decimal strings, which Intl formats without passing through a float. */
export interface Formats {
  /** Up to `digits` decimals, with no trailing zeros. */
  number(value: string | number, digits?: number): string;
  /** Exactly the decimals that the string has, as a decision prints its price. */
  printed(value: string): string;
  euros(value: string | number, digits?: number): string;
  /** `YYYY-MM-DD` */
  day(value: string): string;
  /** `YYYY-MM`, or any day of that month. */
  month(value: string, style?: 'long' | 'short'): string;
  /** A meter's wall-clock time, `YYYY-MM-DDTHH:mm`. */
  wallTime(value: string): string;
  /** An instant, in Slovak time. */
  instant(value: Date | number | string): string;
  list(items: string[]): string;
}

/** Keeps a Slovak date, such as 31. 10. 2026, on one line. */
const unbroken = (date: string): string => date.replaceAll('. ', '.\u00a0');

function createFormats(tag: string): Formats {
  const numberFormats = new Map<string, Intl.NumberFormat>();
  const written = recentTexts();
  const numeric = (value: string | number, least: number, most: number, currency?: string): string => {
    const key = `${least}/${most}/${currency}`;
    const format =
      numberFormats.get(key) ??
      new Intl.NumberFormat(tag, {
        minimumFractionDigits: least,
        maximumFractionDigits: most,
        signDisplay: 'negative',
        ...(currency && { style: 'currency', currency }),
      });
    numberFormats.set(key, format);
    return written(`${key}/${value}`, () => format.format(value as Intl.StringNumericLiteral));
  };
  const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { timeZone: 'UTC', year: 'numeric', ...options });
  const date = { day: 'numeric', month: tag === TAGS.sk ? 'numeric' : 'short' } as const;
  const time = { ...date, hour: '2-digit', minute: '2-digit' } as const;
  const day = dates(date);
  const months = { long: dates({ month: 'long' }), short: dates({ month: 'short' }) };
  const wallTime = dates(time);
  const instant = dates({ ...time, timeZone: 'Europe/Bratislava' });
  const list = new Intl.ListFormat(tag);
  return {
    number: (value, digits = 6) => numeric(value, 0, digits),
    printed: (value) => {
      const digits = value.split('.')[1]?.length ?? 0;
      return numeric(value, digits, digits);
    },
    euros: (value, digits = 2) => numeric(value, digits, digits, 'EUR'),
    day: (value) => written(`day/${value}`, () => unbroken(day.format(new Date(value)))),
    month: (value, style = 'long') => months[style].format(new Date(value.slice(0, 7))),
    wallTime: (value) => unbroken(wallTime.format(new Date(`${value}Z`))),
    instant: (value) => unbroken(instant.format(new Date(value))),
    list: (items) => list.format(items),
  };
}

const byLocale: Partial<Record<Locale, Formats>> = {};

export function formats(locale: Locale): Formats {
  return (byLocale[locale] ??= createFormats(TAGS[locale]));
}
