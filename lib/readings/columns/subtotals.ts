import { dec } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import { MINUTE_MS, yearAt } from '../clock';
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

type Entries = [row: number, value: number][];

/** The values that a total may be the sum of: the main column's, those of whole months only, both tariffs', or all series'. */
function addends(
  { table, firstRow }: Layout,
  { rows, sums, spans }: Timeline,
  all: Values[],
  main: Values,
): (() => Entries)[] {
  const entries = (values: Float64Array, keep: (at: number) => unknown = () => true): Entries =>
    [...rows].flatMap((row, at): Entries => (keep(at) ? [[row, values[at] as number]] : [])).sort(([a], [b]) => a - b);
  const tariffs = all.filter(({ column }) => column.holds === 'use' && (column.role === 'vt' || column.role === 'nt'));
  const both = (): Float64Array =>
    main.values.map((_, at) => tariffs.reduce((sum, { values }) => sum + (values[at] || 0), 0));
  const totals = new Set(sums);
  const isTotal = (row: number): boolean => totals.has(row) || TOTALS.test(fold(table.cells(row).join(' ')));
  return [
    () => entries(main.values),
    () => entries(main.values, (at) => (spans?.[at] ?? 0) <= 1),
    () => (tariffs.length > 0 ? entries(both()) : []),
    () => between(firstRow, table.rowCount).flatMap((row): Entries => (isTotal(row) ? [] : [[row, main.read(row)]])),
  ];
}

/** Whether a total's label says that it is something else than the sum of these rows: a mean, a price, another year. */
function isOtherTotal(label: string, years: Set<string>): boolean {
  const { role = 'offtake', tariff } = meaningOf(label);
  const elsewhere = years.size > 0 && label.match(/\b20\d\d\b/g)?.some((year) => !years.has(year));
  return Boolean(STATISTIC.test(label) || /\bmax/.test(label) || role !== 'offtake' || tariff || elsewhere);
}

/**
 * Holds the rows of totals against the rows that were read. In a table of totals a difference is a question, as a row
 * may be missing or mistyped. Among intervals it is a note, as their gaps are reported anyway.
 */
export function checkSubtotals(layout: Layout, timeline: Timeline, all: Values[], inquiry: Inquiry): void {
  const [{ table, dateColumn = 0 }, { sums, step, walls, valueColumns }, [main]] = [layout, timeline, all];
  if (!main || sums.length === 0) return;
  const ways = addends(layout, timeline, all, main);
  const made: ReturnType<typeof sumsAround>[] = [];
  const years = new Set(step > 0 ? [] : [...walls].map((wall) => String(yearAt(wall * MINUTE_MS))));
  const rounding = 0.5 * 10 ** -Math.max(...[...main.values.subarray(0, 100)].map((value) => decimalsOf(value || 0)));
  const adds = main.column.unit.energy && main.column.holds === 'use' && !main.column.register && !valueColumns;
  for (const [at, row] of sums.entries()) {
    const [total, date] = [main.read(row), table.cell(row, dateColumn)];
    const label = fold(
      table
        .cells(row)
        .filter((cell) => /\p{L}/u.test(cell))
        .join(' '),
    );
    const labelled = TOTALS.test(label);
    if (Number.isNaN(total) || (labelled && (!adds || isOtherTotal(label, years)))) continue;
    const fits = ({ sum, count }: { sum: number; count: number }): boolean =>
      (label.includes('mwh') ? [1, 1000] : [1]).some(
        (scale) =>
          Math.abs(sum - total * scale) <=
          rounding * Math.min(count, 4 * Math.sqrt(count)) + 0.5 * scale * 10 ** -decimalsOf(total),
      );
    if (adds && ways.some((way, index) => (made[index] ??= sumsAround(way(), sums))(at).some(fits))) continue;
    // A row without its date or time is a total only if it adds up.
    if (!labelled && table.cells(row).every((cell) => !/\d:\d\d/.test(cell)))
      refuseRow(step > 0 && date ? 'badTime' : 'badDate', table.origin(row), step > 0 ? '' : date);
    const figures = {
      row: String(table.origin(row) + 1),
      total: asNumber(total),
      sum: asNumber(dec(made[0]?.(at)[0]?.sum ?? 0).toDecimalPlaces(6)),
    };
    if (!adds) continue;
    if (step > 0 || inquiry.options.mismatch) return inquiry.note(msg('readings.note.totalDiffers', figures));
    return inquiry.ask('mismatch', msg('readings.ask.totalDiffers', figures), choices('rows'));
  }
}
