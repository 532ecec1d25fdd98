import { DAY_MS } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { instantAt, MINUTE_MS } from '../clock';
import { refuseRow, type Inquiry } from './inquiry';
import type { Column, Layout } from './layout';
import type { Part } from './parts';
import { DAY_MINUTES, readRecords, type Records } from './records';
import { StampReader } from './stamp';
import { askInterval, statedStep, stepped } from './steps';
import { timeColumnsOf, type TimeColumns } from './time-columns';
import { titledPeriod } from './titles';
import type { When } from './when';
import { fold, ORDINAL_WORD, stampIn, TOTALS } from './words';

/** When each value of a table was measured, as far as the table's own clock tells. */
export interface Timeline extends Records {
  /** Minutes per value; 0 for days, months and other long periods. */
  step: number;
  /** Set when the table's shape leaves no doubt. */
  stamp?: 'start' | 'end';
  /** The columns that were read for it, and their headers. */
  used: Column[];
  /** For a row or two of totals: the period that the titles name. */
  titled?: When;
  /** With a row per day: the columns of its values. */
  dayColumns?: Column[];
}

/** 1380 or 1500 on the days when Slovak clocks change. */
function minutesInDay(midnight: number): number {
  const wall = midnight * MINUTE_MS;
  return (instantAt(wall + DAY_MS, 'local') - instantAt(wall, 'local')) / MINUTE_MS;
}

/** The wall minute at which a day's value number `ordinal` (from 0) starts, when the day has `count` of them. */
function minuteOfOrdinal(midnight: number, ordinal: number, count: number, step: number): number | undefined {
  const minute = ordinal * step;
  const extra =
    count * step > DAY_MINUTES || count * step === DAY_MINUTES - 60 ? minutesInDay(midnight) - DAY_MINUTES : 0;
  if (count * step > DAY_MINUTES + Math.max(extra, 0)) return undefined;
  if (extra < 0) return minute >= 120 ? minute + 60 : minute;
  return extra > 0 && minute >= 180 ? minute - 60 : minute;
}

const stepForCount = (count: number): number | undefined =>
  [15, 30, 60].find((step) => count >= (DAY_MINUTES - 60) / step && count <= (DAY_MINUTES + 60) / step);

/** A row per day, with a column for each of its quarter-hours or hours. */
function dayRows({ table }: Layout, records: Records, columns: Column[], step: number): Partial<Timeline> {
  const stamp = new StampReader(table);
  const labels = columns.map(({ header }) => {
    const label = /\d\d?:\d\d/.exec(header)?.[0];
    return label && stamp.readText(label) ? stamp.seconds / 60 : NaN;
  });
  const shift = labels[0] === step ? step : 0;
  const labelled = labels.slice(0, DAY_MINUTES / step).every((label) => label >= 0);
  const minutes = labels.map((label) => (label - shift + DAY_MINUTES) % DAY_MINUTES);
  // Headers that do not simply run through the day, as with columns kept for the repeated hour, place the values themselves.
  const byLabel = labelled && minutes.some((minute, at) => minute >= 0 && minute !== (at * step) % DAY_MINUTES);
  if (byLabel && minutes[0] !== 0) refuse(msg('readings.refusal.dayColumns'), 'file');
  const [rows, walls, valueColumns]: [number[], number[], number[]] = [[], [], []];
  records.rows.forEach((row, at) => {
    const midnight = records.walls[at] as number;
    const count = columns.findLastIndex(({ index }) => !table.isEmpty(row, index)) + 1;
    columns.forEach(({ index }, ordinal) => {
      const spare = byLabel
        ? minutes.indexOf(minutes[ordinal] as number) < ordinal
        : ordinal >= count && (ordinal * step >= DAY_MINUTES || minutesInDay(midnight) < DAY_MINUTES);
      if (spare && (table.isEmpty(row, index) || minutesInDay(midnight) <= DAY_MINUTES)) return;
      const minute = byLabel ? minutes[ordinal] : minuteOfOrdinal(midnight, ordinal, count, step);
      if (minute === undefined || Number.isNaN(minute)) refuseRow('dayLength', row, String(count));
      rows.push(row);
      walls.push(midnight + minute);
      valueColumns.push(index);
    });
  });
  return {
    rows: Int32Array.from(rows),
    walls: Int32Array.from(walls),
    valueColumns: Int32Array.from(valueColumns),
    dayColumns: columns,
  };
}

/** Many rows per date and no time: each has its number within the day in a column, or by its place. */
function numberedRows({ table }: Layout, part: Part, { rows, walls }: Records): Partial<Timeline> | undefined {
  const counts = new Map<number, number>();
  for (const midnight of walls) counts.set(midnight, (counts.get(midnight) ?? 0) + 1);
  if (walls.length < 12 * counts.size) return undefined;
  const column = part.columns.find(
    ({ header, sample }) => ORDINAL_WORD.test(fold(header)) && sample.every((cell) => /^(\d\d?|100)\.?$/.test(cell)),
  );
  const seen = new Map<number, number>();
  const ordinals = rows.map((row, at) => {
    const midnight = walls[at] as number;
    seen.set(midnight, (seen.get(midnight) ?? 0) + 1);
    if (!column) return seen.get(midnight) as number;
    return /^\d{1,3}\.?$/.test(table.cell(row, column.index))
      ? parseInt(table.cell(row, column.index))
      : refuseRow('badTime', row, table.cell(row, column.index));
  });
  const base = ordinals.includes(0) ? 0 : 1;
  const highest = new Map<number, number>();
  ordinals.forEach((ordinal, at) =>
    highest.set(walls[at] as number, Math.max(highest.get(walls[at] as number) ?? 0, ordinal + 1 - base)),
  );
  const step = stepForCount(Math.max(...highest.values())) ?? refuse(msg('readings.refusal.noTimes'), 'file');
  const placed = ordinals.map((ordinal, at) => {
    const midnight = walls[at] as number;
    const count = highest.get(midnight) as number;
    // Without numbers, a day that lacks a row does not tell which.
    const whole = column || count * step === DAY_MINUTES || count * step === minutesInDay(midnight);
    const minute = whole ? minuteOfOrdinal(midnight, ordinal - base, count, step) : undefined;
    return minute === undefined ? refuseRow('dayLength', rows[at] as number, String(count)) : midnight + minute;
  });
  return { walls: placed, step, ...(column && { used: [column] }) };
}

/** Values with no stamps follow one another from a day that the user names. */
function bareTimeline({ table, firstRow }: Layout, inquiry: Inquiry): Timeline {
  let end = table.rowCount;
  while (table.isBlank(end - 1) || TOTALS.test(fold(table.cells(end - 1).join(' ')))) end--;
  const rows = Int32Array.from({ length: end - firstRow }, (_, at) => firstRow + at);
  const yearly = [15, 30, 60].find((step) => [365, 366].includes((rows.length * step) / DAY_MINUTES));
  const step = yearly && !inquiry.corrections.interval ? yearly : askInterval(inquiry);
  const { start } = inquiry.options;
  if (!start) inquiry.ask('start', msg('readings.ask.start', { count: rows.length }));
  const clock = inquiry.options.clock ?? 'local';
  const midnight = Date.parse(start ?? '2001-01-01');
  const first = (clock === 'utc' ? midnight : instantAt(midnight, clock)) / MINUTE_MS;
  if (!inquiry.options.clock) inquiry.note(msg('readings.note.bare'));
  inquiry.source.layout = 'bare';
  const walls = rows.map((_, at) => first + at * step);
  return {
    rows,
    walls,
    offsets: new Int16Array(rows.length),
    repeats: new Set(),
    timed: true,
    ending: false,
    months: false,
    sums: [],
    step,
    stamp: 'start',
    used: [],
  };
}

export function readTimeline(layout: Layout, part: Part, inquiry: Inquiry): Timeline {
  if (layout.dateColumn === undefined) return bareTimeline(layout, inquiry);
  const when = timeColumnsOf(layout);
  const records = readRecords(layout, part, when, inquiry);
  if (records.rows.length === 0) refuse(msg('readings.refusal.noTable'), 'file');
  const used = Object.values(when).filter((column): column is Column => column !== undefined);
  const stated = statedStep(layout, when, records.rows);
  if (records.timed || when.time || stated) {
    const paired = stated !== undefined && stampIn((when.time ?? when.date).header) !== 'end';
    return { ...stepped(layout, records, when, stated, inquiry), used, ...(paired && { stamp: 'start' }) };
  }
  const slots = layout.made ? [] : dayColumnsOf(layout, when);
  const step = stepForCount(slots.length);
  if (step && !records.months) {
    inquiry.source.layout = 'dayRows';
    return { ...records, step, used, stamp: 'start', offsets: undefined, ...dayRows(layout, records, slots, step) };
  }
  const numbered = records.months || layout.made === 'rearranged' ? undefined : numberedRows(layout, part, records);
  if (!numbered)
    return { ...records, step: 0, used, titled: records.rows.length < 3 ? titledPeriod(layout) : undefined };
  return {
    ...records,
    step: 0,
    stamp: 'start',
    offsets: undefined,
    ...numbered,
    used: [...used, ...(numbered.used ?? [])],
  };
}

/** The columns headed by a time or a number, and those after them that only the longest day fills. */
function dayColumnsOf({ table, columns, firstRow }: Layout, { date }: TimeColumns): Column[] {
  const isSlot = ({ header, kind, index }: Column): boolean =>
    index > date.index &&
    (kind === 'number' || kind === 'empty') &&
    (header ? /^\D{0,12}\d/.test(header) && !TOTALS.test(fold(header)) : true);
  const all = columns.filter(isSlot);
  const slots = all.slice(
    Math.max(
      0,
      all.findIndex(({ header, kind }) => header || kind === 'number'),
    ),
  );
  if (slots.length < 23) return [];
  let width = columns.length;
  for (let row = firstRow; row < table.rowCount; row++) width = Math.max(width, table.width(row));
  for (let index = columns.length; index < width && slots.at(-1)?.index === index - 1; index++)
    slots.push({ index, header: '', kind: 'empty', sample: [] });
  return slots;
}
