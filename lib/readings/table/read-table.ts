import { msg } from '@/lib/i18n/message';
import type { Clock } from '../clock';
import { columnLetter } from '../file/table';
import type { Source } from '../reading';
import type { Inquiry } from './inquiry';
import { readInstants } from './instants';
import { buildProfile, type PlacedProfile } from './intervals';
import type { Column, Layout } from './layout';
import type { Part } from './parts';
import { readPeriods, type Period } from './periods';
import { valueColumnsOf, type ValueColumn } from './roles';
import type { Timeline } from './timeline';
import { isCumulative, readValues, type Values } from './values';

export type TableData =
  (PlacedProfile & { clockProven: boolean; periods?: undefined }) | { profile?: undefined; periods: Period[] };

const SHOWN_COLUMNS = 30;
const SHOWN_ROWS = 4;

/** Fills in the preview of a table, as far as it has been understood. */
export function describe(
  source: Source,
  { table, sampleRows }: Layout,
  part: Part,
  used: Column[] = [],
  read: ValueColumn[] = [],
): void {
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
    const role =
      value?.role ??
      (used.includes(column) ? 'time' : read.some(({ status }) => status === column.index) ? 'status' : undefined);
    return {
      letter: columnLetter(column.index),
      header: column.header,
      role,
      unit: source.unit && value?.unit.name,
      numeric: role !== 'time' && (column.kind === 'number' || value !== undefined),
    };
  });
  source.sample = (part.rows ?? sampleRows)
    .slice(0, SHOWN_ROWS)
    .map((row) => ({ row: row + 1, cells: shown.map(({ index }) => table.cell(row, index).slice(0, 40)) }));
}

export interface Surroundings {
  /** No other table in the upload could hold the offtake. */
  alone: boolean;
  /** The clock for a table that does not show its own. */
  usualClock: Clock;
}

export function readTable(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  { alone, usualClock }: Surroundings,
  inquiry: Inquiry,
): TableData {
  const { source } = inquiry;
  source.rows = timeline.valueColumns ? new Set(timeline.rows).size : timeline.rows.length;
  if (timeline.step === 0) source.layout = 'periods';
  else source.intervalMinutes = timeline.step;
  const columns = valueColumnsOf(layout, part, timeline, alone, inquiry);
  describe(source, layout, part, timeline.used, columns);
  const values = readValues(layout, timeline, columns, inquiry);
  const main = values[0] as Values;
  const cumulative = isCumulative(main, timeline, inquiry);
  if (timeline.step === 0) return { periods: readPeriods(layout, timeline, values, cumulative, inquiry) };
  const sum =
    main.column.role === 'vt'
      ? main.values.map((value, at) => (value || 0) + (values[1]?.values[at] || 0))
      : main.values;
  if (main.column.role === 'vt') inquiry.note(msg('readings.note.tariffsJoined'));
  const instants = readInstants(layout, timeline, sum, cumulative, usualClock, inquiry);
  // What the table's shape settles is not offered for correction.
  if (timeline.stamp || cumulative) delete source.stamp;
  return {
    ...buildProfile(layout.table, timeline, instants, values, cumulative, inquiry),
    clockProven: instants.proven,
  };
}
