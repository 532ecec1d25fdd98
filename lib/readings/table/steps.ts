import { refuse } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import { MINUTE_MS, wallAt } from '../clock';
import { between } from '../file/table';
import { refuseRow, type Inquiry } from './inquiry';
import type { Layout } from './layout';
import { meaningOf } from './meaning';
import { DAY_MINUTES, type Records } from './records';
import { StampReader } from './stamp';
import type { TimeColumns } from './time-columns';
import { fold, SUM } from './words';

// How long the intervals of a table with times of day are, and which of its rows are none of them.

const STEPS = [1, 3, 5, 10, 15, 30, 60];
/** So many longer steps in a row are another interval, not gaps. */
const MIXED_RUN = 8;

/** The commonest distance between neighbours (a day or more counts as a day), and its share. */
function commonStep(walls: Int32Array): { step: number; share: number } {
  const counts = new Int32Array(DAY_MINUTES + 1);
  for (let at = 1; at < walls.length; at++) {
    const step = Math.min(Math.abs((walls[at] as number) - (walls[at - 1] as number)), DAY_MINUTES);
    counts[step] = (counts[step] as number) + 1;
  }
  counts[0] = 0;
  const most = Math.max(...counts);
  return { step: counts.indexOf(most), share: most / walls.length };
}

/** The minutes from a row's time to its end, within a day; none where the table gives no ends. */
function lengthReader(
  { table, style }: Layout,
  { date, time, endDate, endTime }: TimeColumns,
): (row: number) => number | undefined {
  const stamp = new StampReader(table, style === 'numeric');
  const end = time ? endTime : endDate;
  return (row) => {
    stamp.read(row, (time ?? date).index);
    const { seconds, until } = stamp;
    if (!(end ? stamp.read(row, end.index) : stamp.readText(until))) return undefined;
    const minutes = Math.round((Math.max(stamp.seconds, 0) - Math.max(seconds, 0) + 86_400) / 60) % DAY_MINUTES;
    return minutes % 5 === 4 && minutes > 5 ? minutes + 1 : minutes;
  };
}

/** The length of the first rows' intervals, where the table gives their ends. */
export function statedStep(layout: Layout, when: TimeColumns, rows: Int32Array): number | undefined {
  const lengthOf = lengthReader(layout, when);
  const lengths = [...rows.subarray(0, 5)].map((row) => lengthOf(row) ?? 0);
  const length = lengths.sort((a, b) => a - b)[lengths.length >> 1];
  return length && STEPS.includes(length) ? length : undefined;
}

export function askInterval(inquiry: Inquiry): number {
  const { interval } = inquiry.options;
  const answers = ['15', '30', '60'].map((value) => ({ value, label: msg('readings.choice.minutes', { value }) }));
  if (!interval) inquiry.ask('interval', msg('readings.ask.interval'), answers);
  return Number(interval ?? 15);
}

function keeping(records: Records, keep: (record: number) => boolean): Records {
  const kept = [...records.rows.keys()].filter(keep);
  const { rows, walls, offsets, repeats } = records;
  return {
    ...records,
    rows: Int32Array.from(kept, (at) => rows[at] as number),
    walls: Int32Array.from(kept, (at) => walls[at] as number),
    offsets: offsets && Int16Array.from(kept, (at) => offsets[at] as number),
    repeats: new Set(kept.flatMap((at, place) => (repeats.has(at) ? [place] : []))),
  };
}

const follows = (walls: Int32Array, at: number, step: number): boolean =>
  at > 0 && at < walls.length && Math.abs((walls[at] as number) - (walls[at - 1] as number)) === step;

/** The records that are not a step from both their neighbours. */
function breaksIn(walls: Int32Array, step: number): number[] {
  const breaks: number[] = [];
  for (let at = 0; at < walls.length; at++)
    if (!follows(walls, at, step) || !follows(walls, at + 1, step)) breaks.push(at);
  return breaks;
}

/** The stamp at which a run of longer steps begins, if there is one. */
function longerRunIn(ordered: Int32Array, step: number): number | undefined {
  for (let at = 2, run = 0; at < ordered.length; at++) {
    const distance = Math.abs((ordered[at] as number) - (ordered[at - 1] as number));
    if (distance <= step || distance > DAY_MINUTES) run = 0;
    else if (distance !== Math.abs((ordered[at - 1] as number) - (ordered[at - 2] as number))) run = 1;
    else if (++run === MIXED_RUN) return ordered[at - MIXED_RUN + 1];
  }
  return undefined;
}

/** Takes out the rows that add up a day or an hour among its intervals. Only a row that breaks the run of stamps can be one. */
function withoutSums(layout: Layout, records: Records, when: TimeColumns, step: number): Records {
  const { table } = layout;
  const { rows, walls } = records;
  const [lengthOf, stamp] = [lengthReader(layout, when), new StampReader(table, layout.style === 'numeric')];
  const odd = breaksIn(walls, step);
  if (odd.length > walls.length * 0.7) return records;
  const isDateOnly = (row: number): boolean => !when.time && stamp.read(row, when.date.index) && stamp.seconds < 0;
  let counts: Map<number, number> | undefined;
  const isRepeated = (at: number): boolean => {
    counts ??= walls.reduce((all, wall) => all.set(wall, (all.get(wall) ?? 0) + 1), new Map<number, number>());
    return (counts.get(walls[at] as number) ?? 0) > 1;
  };
  const labels = new Map<string, boolean>();
  const isSum = (cell: string): boolean => {
    if (!labels.has(cell)) labels.set(cell, SUM.test(fold(cell)));
    return labels.get(cell) as boolean;
  };
  // A workbook writes midnight as a date alone, but then not twice.
  const midnights = odd.filter((at) => (walls[at] as number) % DAY_MINUTES === 0);
  const timedMidnights = new Set(midnights.filter((at) => !isDateOnly(rows[at] as number)).map((at) => walls[at]));
  const sums = new Set(
    odd.filter((at) => {
      const row = rows[at] as number;
      const length = lengthOf(row);
      if (
        length !== undefined &&
        (length === 0 || (length > step && length !== step + 60 && length < DAY_MINUTES - 60))
      )
        return isRepeated(at);
      if (isDateOnly(row))
        return (
          timedMidnights.has(walls[at]) ||
          (!follows(walls, at, step) && !follows(walls, at + 1, step) && isRepeated(at))
        );
      return between(0, table.width(row)).some(
        (column) => !table.startsWithDigit(row, column) && isSum(table.cell(row, column)),
      );
    }),
  );
  if (sums.size === 0) return records;
  const all = [...records.sums, ...[...sums].map((at) => rows[at] as number)].sort((a, b) => a - b);
  return { ...keeping(records, (at) => !sums.has(at)), sums: all };
}

/** Loggers stamp a value up to a minute or two late. If all stamps are that near to one grid, they are moved onto it. */
function snapped(records: Records): Records | undefined {
  const { walls } = records;
  const distances = walls
    .subarray(1, 200)
    .map((wall, at) => Math.abs(wall - (walls[at] as number)))
    .sort();
  const middle = distances[distances.length >> 1] ?? 0;
  const step = STEPS.find((own) => own >= 5 && Math.abs(own - middle) <= 1);
  if (!step) return undefined;
  const onGrid = walls.map((wall) => Math.round(wall / step) * step);
  const off = walls.filter((wall, at) => wall !== onGrid[at]).length;
  const near = walls.every((wall, at) => Math.abs(wall - (onGrid[at] as number)) <= (step >= 15 ? 2 : 1));
  return near && off > walls.length / 10 ? { ...records, walls: onGrid, repeats: new Set(), ending: false } : undefined;
}

/** Of a counter logged whenever it changed, the state nearest to each midnight. */
function daily(records: Records): Records {
  const { walls, offsets } = records;
  const local = walls.map((wall, at) =>
    offsets ? wallAt((wall - (offsets[at] as number)) * MINUTE_MS, 'local') / MINUTE_MS : wall,
  );
  const midnights = local.map((wall) => Math.round(wall / DAY_MINUTES) * DAY_MINUTES);
  const distance = (at: number): number => Math.abs((local[at] as number) - (midnights[at] as number));
  const nearest = new Map<number, number>();
  midnights.forEach((midnight, at) => {
    if (!nearest.has(midnight) || distance(at) < distance(nearest.get(midnight) as number)) nearest.set(midnight, at);
  });
  const kept = new Set(nearest.values());
  return keeping({ ...records, walls: midnights, offsets: undefined, ending: false }, (at) => kept.has(at));
}

/** The records with their minutes per value; 0 for rows that are days or more apart. */
export function stepped(
  layout: Layout,
  all: Records,
  when: TimeColumns,
  stated: number | undefined,
  inquiry: Inquiry,
): Records & { step: number } {
  const { table, columns } = layout;
  let [records, ordered] = [all, all.walls];
  let { step, share } = commonStep(ordered);
  const steady = share < 0.9 || (all.walls[1] ?? 0) % step !== 0 || step < 5 ? snapped(all) : undefined;
  if (steady) ({ step, share } = commonStep((ordered = (records = steady).walls)));
  if (share < 0.9 || step > 60) ({ step, share } = commonStep((ordered = records.walls.slice().sort())));
  if (stated && (step === 0 || stated < step)) return { ...records, step: stated };
  if (step === DAY_MINUTES || (step > DAY_MINUTES - 240 && share < 0.9)) return { ...records, step: 0 };
  if (step === 0) return { ...records, step: askInterval(inquiry) };
  const counts = inquiry.options.values === 'cumulative' || columns.some(({ header }) => meaningOf(header).register);
  if (counts && (!STEPS.includes(step) || (share < 0.4 && new Set(ordered).size > 0.9 * ordered.length))) {
    inquiry.note(msg('readings.note.irregular'));
    return { ...daily(records), step: 0 };
  }
  if (!STEPS.includes(step)) refuse(msg('readings.refusal.interval', { minutes: asNumber(step) }), 'file');
  const longer = stated ? undefined : longerRunIn(ordered, step);
  if (longer !== undefined) {
    const row = records.rows[records.walls.indexOf(longer)] as number;
    refuseRow('mixedIntervals', row, table.cell(row, (when.time ?? when.date).index));
  }
  return { ...withoutSums(layout, records, when, step), step };
}
