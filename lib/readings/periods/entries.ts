import type { Day } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import type { Holds } from '../columns/claims';
import type { Values } from '../columns/values';
import { choices, refuseRow, type Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import type { Part } from '../table/parts';
import type { Timeline } from '../table/timeline';
import { fold, REPLACED } from '../table/words';
import { isEmpty, type Figures } from './figures';
import { daysOf } from './ranges';

/** One row of a table of totals, its numbers without any multiplier. */
export interface Entry extends Record<Holds, Figures> {
  /** Its place among the timeline's records. */
  record: number;
  /** In the table, and in the file; both counted from 0. */
  row: number;
  line: number;
  day: Day;
  meter?: string;
  /** A remark in the row speaks of a replacement. */
  replaced: boolean;
}

/** Nine TWh, up to which a count of milliwatt-hours is exact. */
const LARGEST = 9e15;

/** -1 where the file writes its offtake with a minus sign, which only the user can confirm. */
function signOf({ table }: Layout, { rows }: Timeline, [main]: Values[], inquiry: Inquiry): number {
  const negatives = main?.values.filter((value) => value < 0).length ?? 0;
  if (!main || negatives === 0 || main.column.role === 'supply' || main.column.role === 'capacitive') return 1;
  const all = negatives > 1 && !main.values.some((value) => value > 0);
  const row = String(table.origin(rows[main.values.findIndex((value) => value < 0)] as number) + 1);
  if (all && !inquiry.options.negative)
    inquiry.ask('negative', msg('readings.ask.negative', { row }), choices('offtake', 'supply'));
  return inquiry.options.negative === 'offtake' || (all && !inquiry.options.negative) ? -1 : 1;
}

/** The rows, oldest first. */
export function entriesOf(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  columns: Values[],
  inquiry: Inquiry,
): Entry[] {
  const { table } = layout;
  const days = daysOf(timeline);
  const sign = signOf(layout, timeline, columns, inquiry);
  const meters = part.keys.find(({ kind }) => kind === 'meter')?.index;
  const remarks = part.columns.filter(
    ({ kind, index }) => (kind === 'text' || kind === 'empty' || index === layout.dateColumn) && index !== meters,
  );
  const counted = columns.some(({ column }) => column.holds === 'state');
  // A meter with one tariff leaves the column of NT empty.
  const lows = columns.filter(({ column }) => column.role === 'nt');
  const blank = lows.filter(({ values }) => values.every(Number.isNaN)).map(({ column }) => column.holds);
  const isSingle = (holds: Holds): boolean =>
    blank.includes(holds) &&
    !columns.some(({ column }) => column.holds === holds && (column.role === 'offtake' || column.extra));
  let meter = meters === undefined ? part.meter : undefined;

  const entries = [...timeline.rows].map((row, record): Entry => {
    const pools: Record<Holds, Figures> = { use: {}, state: {}, opening: {} };
    const unread = counted && columns.every(({ column, values }) => column.holds !== 'state' || !values[record]);
    for (const { column, values, scale } of columns) {
      const { role, holds, extra, index } = column;
      const active = role === 'offtake' || role === 'vt' || role === 'nt';
      const value = Math.round((values[record] as number) * scale) * (active ? sign : 1);
      // Formulas give 0, or less, in rows that are still to be filled in.
      if (Number.isNaN(value) || (unread && holds === 'use' && value <= 0)) continue;
      const pool = pools[holds];
      const { negative } = inquiry.options;
      if (value < 0 && active && holds === 'use' && negative) {
        if (negative !== 'missing') Object.assign(pool, { [role]: 0, supply: (pool.supply ?? 0) - value });
        continue;
      }
      if (Math.abs(value) > LARGEST || (value < 0 && role !== 'supply' && role !== 'capacitive'))
        refuseRow(value < 0 ? 'negativeTotal' : 'tooLarge', table.origin(row), table.cell(row, index));
      const figure = extra ? 'extra' : role === 'vt' && isSingle(holds) ? 'offtake' : role;
      pool[figure] =
        role === 'peak' && column.tariff ? Math.max(pool.peak ?? 0, value) : (pool[figure] ?? 0) + Math.abs(value);
    }
    const tariffs = columns.filter(
      ({ column }) => column.holds === 'use' && (column.role === 'vt' || column.role === 'nt'),
    );
    if (pools.use.offtake === 0 && tariffs.length > 0 && tariffs.every(({ values }) => Number.isNaN(values[record])))
      pools.use = {};
    if (isEmpty(pools.state)) pools.opening = {};
    meter = (meters !== undefined && table.cell(row, meters)) || meter;
    const replaced = counted && remarks.some(({ index }) => REPLACED.test(fold(table.cell(row, index))));
    return { ...pools, record, row, line: table.origin(row), day: days[record] as Day, meter, replaced };
  });
  const dated = entries.filter(({ row }) => row !== timeline.carried);
  if ((dated[0]?.day ?? '') > (dated.at(-1)?.day ?? '')) dated.reverse();
  return [
    ...entries.filter(({ row }) => row === timeline.carried),
    ...dated.sort((a, b) => a.day.localeCompare(b.day)),
  ];
}
