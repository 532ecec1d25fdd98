import { isDay, type Day } from '@/lib/core/calendar';

/** Pieces of patterns, for folded text. */
export const NUMBER = String.raw`(?<![\d,]|\d\.)(?:\d{1,3}(?: \d{3}){1,2}|\d{1,9})(?:[,.]\d{1,8})?`;
export const DECIMAL = String.raw`(?<![\d,]|\d\.)\d{1,6}[,.]\d{1,8}`;
export const EURO = '(?:€|eur(?:o|a)?)';
/** A small count, in digits or in a word. */
export const COUNT = String.raw`(?:\d{1,3}|[a-z]{3,14})`;
export const MULTIPLE = String.raw`\b(\d{1,2}|[a-z]{3,12}?) ?-? ?nasob\w*`;
export const DATE = String.raw`\d{1,2}\. ?(?:\d{1,2}\. ?|[a-z]{3,9} )\d{4}`;

/** A printed number as a decimal string, with the decimals that it has. */
export function toDecimal(printed: string): string {
  return printed.replace(/\s/g, '').replace(',', '.');
}

/** Longer stems first, as `pat` also begins `patnast`. */
const STEMS: [RegExp, number][] = [
  [/^jedenas/, 11],
  [/^dvanas/, 12],
  [/^patnas/, 15],
  [/^dvadsa/, 20],
  [/^tridsa/, 30],
  [/^jed(?:en|n)/, 1],
  [/^dv[aeo]/, 2],
  [/^tr[io]/, 3],
  [/^stv?[oy]r/, 4],
  [/^p(?:at|iat)/, 5],
  [/^si?est/, 6],
  [/^si?ede?m/, 7],
  [/^ose?m/, 8],
  [/^devi?at/, 9],
  [/^desi?at/, 10],
];

export function toCount(word: string): number | undefined {
  return /^\d+$/.test(word) ? Number(word) : STEMS.find(([stem]) => stem.test(word))?.[1];
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'maj', 'jun', 'jul', 'aug', 'sep', 'okt', 'nov', 'dec'];

export function toMonth(word: string): number | undefined {
  return Number(word) || MONTHS.indexOf(word.slice(0, 3)) + 1 || undefined;
}

export function toDay(printed: string): Day | undefined {
  const [day = '', month = '', year] = printed.split(/[. ]+/);
  const text = `${year}-${String(toMonth(month)).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(text) ? text : undefined;
}
