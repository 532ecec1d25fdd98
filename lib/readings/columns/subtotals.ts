import { dec } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import { between } from '../file/table';
import { choices, refuseRow, type Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import { meaningOf } from '../table/meaning';
import type { Timeline } from '../table/timeline';
import { fold, STATISTIC, TOTALS } from '../table/words';
import type { Values } from './values';

/** How far from a total the rows that it adds up may begin, in other totals. */
const REACH = 40;

const decimalsOf = (number: number): number => Math.min(6, (String(number).split('.')[1] ?? '').length);

/** What the rows add up to from each total to the ones around it, and to both ends of the table. */
function sumsAround(
  entries: [row: number, value: number][],
  totals: number[],
): (at: number) => { sum: number; count: number }[] {
  const marks = [{ sum: 0, count: 0 }];
  let [next, sum] = [0, 0];
  for (const total of [...totals, Infinity]) {
    for (; next < entries.length && (entries[next]?.[0] ?? 0) < total; next++) sum += entries[next]?.[1] || 0;
    marks.push({ sum, count: next });
  }
  return (at) => {
    const own = marks[at + 1] as (typeof marks)[number];
    const others = [
      ...marks.slice(Math.max(0, at - REACH), at + 1).reverse(),
      ...marks.slice(at + 2, at + REACH),
      ...marks.slice(0, 1),
      ...marks.slice(-1),
    ];
    return others
      .map(({ sum: other, count }) => ({ sum: Math.abs(own.sum - other), count: Math.abs(own.count - count) }))
      .filter(({ count }) => count > 0);
  };
}

/**
 * Holds the rows of totals against the rows that were read. In a table of totals a difference is a question, as a row
 * may be missing or mistyped. Among intervals it is a note, as their gaps are reported anyway.
 */
export function checkSubtotals(
  { table, firstRow }: Layout,
  { rows, sums, spans, step, walls, valueColumns }: Timeline,
  all: Values[],
  inquiry: Inquiry,
): void {
  const [main] = all;
  if (!main || sums.length === 0 || valueColumns) return;
  const entries = (values: Float64Array, keep: (at: number) => unknown = () => true): [number, number][] =>
    [...rows]
      .flatMap((row, at): [number, number][] => (keep(at) ? [[row, values[at] as number]] : []))
      .sort(([a], [b]) => a - b);
  const tariffs = all.filter(({ column }) => column.holds === 'use' && (column.role === 'vt' || column.role === 'nt'));
  const totals = new Set(sums);
  const ways = [
    () => entries(main.values),
    () => entries(main.values, (at) => (spans?.[at] ?? 0) <= 1),
    () => entries(main.values.map((_, at) => tariffs.reduce((sum, { values }) => sum + (values[at] || 0), 0))),
    // A total under several series may be that of them all.
    () =>
      between(firstRow, table.rowCount).flatMap((row): [number, number][] =>
        totals.has(row) || TOTALS.test(fold(table.cells(row).join(' '))) ? [] : [[row, main.read(row)]],
      ),
  ];
  const made: ReturnType<typeof sumsAround>[] = [];
  const years = new Set(step > 0 ? [] : [...walls].map((wall) => String(new Date(wall * 60_000).getUTCFullYear())));
  const rounding = 0.5 * 10 ** -Math.max(...[...main.values.subarray(0, 100)].map((value) => decimalsOf(value || 0)));
  const adds = main.column.unit.energy && main.column.holds === 'use' && !main.column.register;
  for (const [at, row] of sums.entries()) {
    const [total, label] = [
      main.read(row),
      fold(
        table
          .cells(row)
          .filter((cell) => /\p{L}/u.test(cell))
          .join(' '),
      ),
    ];
    const { role, tariff } = meaningOf(label);
    const elsewhere = step === 0 && label.match(/\b20\d\d\b/g)?.some((year) => !years.has(year));
    const labelled = TOTALS.test(label);
    if (
      Number.isNaN(total) ||
      (labelled &&
        (!adds ||
          STATISTIC.test(label) ||
          /\bmax/.test(label) ||
          (role ?? 'offtake') !== 'offtake' ||
          tariff ||
          elsewhere))
    )
      continue;
    const fits = ({ sum, count }: { sum: number; count: number }): boolean =>
      [1, 1000].some(
        (scale) =>
          Math.abs(sum - total * scale) <= rounding * count + 0.5 * scale * 10 ** -decimalsOf(total) &&
          (scale === 1 || label.includes('mwh')),
      );
    if (ways.some((way, index) => (made[index] ??= sumsAround(way(), sums))(at).some(fits))) continue;
    const figures = {
      row: String(table.origin(row) + 1),
      total: asNumber(total),
      sum: asNumber(dec(made[0]?.(at)[0]?.sum ?? 0).toDecimalPlaces(6)),
    };
    // A row with a date and no time is a day's total only if it adds up.
    if (!labelled && step > 0 && table.cells(row).every((cell) => !/\d:\d\d/.test(cell))) refuseRow('badTime', row, '');
    if (step > 0 || inquiry.options.mismatch) return inquiry.note(msg('readings.note.totalDiffers', figures));
    return inquiry.ask('mismatch', msg('readings.ask.totalDiffers', figures), choices('rows'));
  }
}
