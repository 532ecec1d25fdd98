import { msg } from '@/lib/i18n/message';
import { between } from '../file/table';
import type { Inquiry } from './inquiry';
import type { Column, Layout } from './layout';
import { meaningOf } from './meaning';
import { titlesOf } from './titles';
import { ordinalOf, whenIn, whenOf } from './when';
import { DAYS_WORD, fold, MONTH_WORD, QUARTER_WORD } from './words';

// "I/2025" to "IV/2025" are four months, or a year's quarters.

const MONTHLY = /mesiac|mesic|mesac|month|monat/;
const QUARTERLY = /stvrtro[kc]|ctvrtlet|[kq][vu]artal|\bquarter/;
const ROWS_LOOKED_AT = 40;

/** Whether a label is a month or a quarter by one of the first four Roman numerals. */
export const isRomanPeriod = (cell: string): boolean =>
  /(^|[\s/.-])(I{1,3}|IV|i{1,3}|iv)([\s/.-]|$)/.test(cell) &&
  !MONTH_WORD.test(fold(cell)) &&
  (ordinalOf(cell) > 0 || whenIn(cell)?.months === 1);

/** Whether "IV/2025" is followed by "I/2026", as no month is. */
function countsToFour(cells: string[]): boolean {
  const romans = cells.flatMap((cell) => (isRomanPeriod(cell) && whenOf(cell)) || []);
  const counts = romans.map(({ year, month }) => 4 * year + month);
  return (
    romans.length > 2 &&
    new Set(romans.map(({ year }) => year)).size > 1 &&
    counts.slice(1).every((count, at) => Math.abs(count - (counts[at] as number)) === 1)
  );
}

/** How many months the rows are long, by a column that counts their days or has other dates of theirs. */
function monthsByColumn({ header, sample, kind }: Column): number[] {
  const days = sample.flatMap((cell) => {
    const when = kind === 'date' ? whenOf(cell) : undefined;
    return when?.day ? [365 * when.year + 30.4 * when.month + when.day] : [];
  });
  const lengths = DAYS_WORD.test(fold(header))
    ? sample.map(Number)
    : days.slice(1).map((day, at) => Math.abs(day - (days[at] as number)));
  return lengths.filter(Boolean).map((length) => Math.round(length / 30.4));
}

/** "Mesačná spotreba" and "Spolu 1. štvrťrok" are said of months, and "Po štvrťrokoch" of quarters. */
function monthsByWords(layout: Layout): number[] {
  const { table, columns, firstRow, dateColumn = 0 } = layout;
  const labels = between(firstRow, Math.min(table.rowCount, firstRow + ROWS_LOOKED_AT)).map((row) =>
    table.cell(row, dateColumn),
  );
  const texts = [...titlesOf(layout).flat(), ...columns.map(({ header }) => header), ...labels];
  return texts.flatMap((text) => {
    if (meaningOf(text).role === 'other') return [];
    const named = whenIn(text)?.months === 3 && /q|kv|tvrt/.test(fold(text));
    return named || MONTHLY.test(fold(text)) ? [1] : QUARTERLY.test(fold(text)) ? [3] : [];
  });
}

/** Whether a column's numbers from 1 to 4 count quarters. Where nothing in the table tells, the user does. */
export function countsQuarters(layout: Layout, date: Column, inquiry: Inquiry): boolean {
  const header = fold(date.header);
  if (date.kind === 'dateTime' || MONTH_WORD.test(header)) return false;
  const labels = date.sample.filter((cell) => ordinalOf(cell) || whenOf(cell)?.months === 1);
  const [first] = labels;
  if (!first || labels.some((cell) => (ordinalOf(cell) || (whenOf(cell)?.month ?? 0)) > 4)) return false;
  if (QUARTER_WORD.test(header) || countsToFour(labels)) return true;
  const { covers } = inquiry.options;
  const either = layout.romans || labels.every((cell) => ordinalOf(cell) || isRomanPeriod(cell));
  if (either && inquiry.corrections.covers) return covers === 'quarter';
  const said = new Set([
    ...layout.columns.filter((column) => column !== date).flatMap(monthsByColumn),
    ...monthsByWords(layout),
  ]);
  // "1/2025" is a month, unless the table says otherwise.
  if (!either && (!said.has(3) || said.has(1) || labels.some((cell) => /\p{L}|\b0\d/u.test(cell)))) return false;
  if (either && said.size === 1 && (said.has(1) || said.has(3))) return said.has(3);
  if (!covers)
    inquiry.ask('covers', msg('readings.ask.quarters'), [
      { value: 'month', label: msg('readings.choice.months') },
      { value: 'quarter', label: msg('readings.choice.quarters') },
    ]);
  return covers === 'quarter';
}
