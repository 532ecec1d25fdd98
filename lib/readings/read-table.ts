import { msg, type Message } from '@/lib/i18n/message';
import type { Clock } from './clock';
import { chooseColumns, type Chosen, type ValueColumn } from './columns/choose-columns';
import { givenFactor, statedFactor } from './columns/multiplier';
import { checkSubtotals } from './columns/subtotals';
import { readValues, type Values } from './columns/values';
import { columnLetter } from './file/address';
import type { Role } from './options';
import type { Period } from './periods/figures';
import { readPeriods } from './periods/read-periods';
import type { Dial } from './periods/registers';
import type { Source, SourceColumn } from './reading';
import { isCumulative, undoDailySums } from './table/counters';
import type { Inquiry } from './table/inquiry';
import { readInstants } from './table/instants';
import { buildProfile, type PlacedProfile } from './table/intervals';
import type { Column, Layout } from './table/layout';
import type { Part } from './table/parts';
import type { Timeline } from './table/timeline';

/** `roles` are those of the columns that were read. */
export type TableData = { roles: Role[] } & (
  | (PlacedProfile & { clockProven: boolean; periods?: undefined; dials?: undefined })
  | { profile?: undefined; periods: Period[]; dials: Dial[] }
);

const SHOWN_COLUMNS = 30;
const SHOWN_ROWS = 4;

/** Fills in the preview of a table, as far as it has been understood. */
export function describe(
  source: Source,
  { table, sampleRows }: Layout,
  part: Part,
  used: Column[] = [],
  chosen?: Chosen,
): void {
  const read: ValueColumn[] = chosen?.columns ?? [];
  const shown = part.columns.filter(
    ({ kind, header, index }, at) =>
      (header || kind !== 'empty') && (at < SHOWN_COLUMNS || read.some((column) => column.index === index)),
  );
  source.eic = part.eic;
  source.columns = shown.map((column) => {
    const value =
      source.layout === 'dayRows' && column.index >= (read[0]?.index ?? Infinity)
        ? read[0]
        : read.find(({ index }) => index === column.index);
    const serving: [SourceColumn['role'], unknown][] = [
      ['time', used.includes(column)],
      ['status', read.some(({ status }) => status === column.index)],
      ['multiplier', chosen?.ratios.columns.includes(column)],
      ['series', part.keys.some(({ index }) => index === column.index)],
    ];
    const role = value?.role ?? serving.find(([, serves]) => serves)?.[0];
    return {
      letter: columnLetter(column.index),
      header: column.header,
      role,
      unit: source.unit && value?.unit.name,
      numeric: value !== undefined || (column.kind === 'number' && (!role || role === 'status')),
    };
  });
  source.sample = (part.rows ?? sampleRows).slice(0, SHOWN_ROWS).map((row) => ({
    row: table.origin(row) + 1,
    cells: shown.map(({ index }) => table.cell(row, index).slice(0, 40)),
  }));
}

export interface Surroundings {
  /** No other table in the upload could hold the offtake. */
  alone: boolean;
  /** The clock for a table that does not show its own. */
  usualClock: Clock;
}

function readIntervals(
  layout: Layout,
  part: Part,
  written: Timeline,
  chosen: Chosen,
  values: Values[],
  usualClock: Clock,
  inquiry: Inquiry,
): PlacedProfile & { clockProven: boolean } {
  const main = values[0] as Values;
  const counts = isCumulative(main, written, inquiry);
  const daily = counts ? undoDailySums(values, written) : undefined;
  if (daily) inquiry.note(msg('readings.note.dailySums'));
  const [timeline, cumulative] = daily ? [{ ...written, stamp: daily }, false] : [written, counts];
  const { ratios, multiplied } = chosen;
  const factor =
    givenFactor(ratios, inquiry) ??
    (multiplied ? undefined : statedFactor(layout, ratios, timeline.rows, cumulative, inquiry));
  const tariffs = main.column.role === 'vt' && values[1]?.column.role === 'nt';
  const sum = tariffs ? main.values.map((value, at) => (value || 0) + (values[1]?.values[at] || 0)) : main.values;
  if (main.column.role === 'vt') inquiry.note(msg('readings.note.tariffsJoined'));
  const instants = readInstants(layout, timeline, sum, cumulative, usualClock, inquiry);
  // What the table's shape settles is not offered for correction.
  if (timeline.stamp || cumulative) delete inquiry.source.stamp;
  const counting = {
    cumulative,
    factor: factor === ratios.at ? factor : (factor?.(0) ?? 1),
    meters: part.keys.find(({ kind }) => kind === 'meter')?.index,
  };
  return { ...buildProfile(layout.table, timeline, instants, values, counting, inquiry), clockProven: instants.proven };
}

/** A table whose times are known, as quarter-hours or periods. A message says why it is left out. */
export function readTable(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  { alone, usualClock }: Surroundings,
  inquiry: Inquiry,
): TableData | Message {
  const { source } = inquiry;
  source.rows = timeline.valueColumns ? new Set(timeline.rows).size : timeline.rows.length;
  if (timeline.step === 0) source.layout = 'periods';
  else source.intervalMinutes = timeline.step;
  const chosen = chooseColumns(layout, part, timeline, alone, inquiry);
  if ('messageKey' in chosen) return chosen;
  describe(source, layout, part, timeline.used, chosen);
  const values = readValues(layout, timeline, chosen, inquiry);
  // Sums are held against the rows only once it is settled what the rows are.
  if (inquiry.questions.length === 0) checkSubtotals(layout, timeline, values, inquiry);
  const roles = chosen.columns.map(({ role }) => role);
  if (timeline.step === 0) return { roles, ...readPeriods(layout, part, timeline, chosen, values, inquiry) };
  return { roles, ...readIntervals(layout, part, timeline, chosen, values, usualClock, inquiry) };
}
