import { addDays, addMonths, dayAt, monthRange, type Day, type DayRange } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { MINUTE_MS } from '../clock';
import type { Role } from '../options';
import { refuseRow, type Inquiry } from './inquiry';
import type { Layout } from './layout';
import type { Timeline } from './timeline';
import type { Values } from './values';
import { fold, MONTH_WORD, stampIn } from './words';

/** Milliwatt-hours; the peak in milliwatts. `offtake` is all active energy, `nt` the part of it in NT. */
export type Figures = Partial<Record<Role, number>>;

/** A row of daily or monthly totals, or the time between two readings of a register. */
export interface Period extends DayRange {
  figures: Figures;
  /** Counted from 0. */
  row: number;
  inquiry: Inquiry;
}

/** Nine TWh, up to which a count of milliwatt-hours is exact. */
const LARGEST = 9e15;
/** A reading this late in the evening, such as midnight written in UTC, closes the day. */
const EVENING = 120;

const isFirst = (day: Day): boolean => day.endsWith('-01');
const isLast = (day: Day): boolean => monthRange(day).to === day;

function figuresOf({ table }: Layout, columns: Values[], record: number, row: number): Figures {
  const figures: Figures = {};
  for (const { column, values, scale } of columns) {
    const value = Math.round((values[record] as number) * scale);
    const outward = column.role === 'supply' || column.role === 'capacitive';
    if (Math.abs(value) > LARGEST || (value < 0 && !outward))
      refuseRow(value < 0 ? 'negativeTotal' : 'tooLarge', row, table.cell(row, column.index));
    if (!Number.isNaN(value)) figures[column.role] = (figures[column.role] ?? 0) + Math.abs(value);
  }
  return figures;
}

/** Fills in the total from VT and NT, or NT from the other two, and refuses three that do not add up. */
function completed({ vt, ...figures }: Figures, row: number): Figures {
  const { offtake, nt } = figures;
  if (offtake === undefined) return vt === undefined || nt === undefined ? figures : { ...figures, offtake: vt + nt };
  // Each of three registers is rounded on its own.
  const slack = vt !== undefined && nt !== undefined ? 2e6 + offtake / 1000 : Infinity;
  if (Math.max(vt ?? 0, nt ?? 0) > offtake || Math.abs((vt ?? 0) + (nt ?? 0) - offtake) > slack)
    refuseRow('partsDiffer', row, String(offtake / 1e6));
  return nt === undefined && vt !== undefined ? { ...figures, nt: offtake - vt } : figures;
}

function rangesOf(days: Day[], { months, ends, used }: Timeline, inquiry: Inquiry): DayRange[] {
  if (ends) {
    const lasts = [...ends].map((end) => dayAt(end * MINUTE_MS));
    const opened = new Set(days);
    // "1 January to 1 February" ends on 31 January.
    const exclusive =
      !months &&
      lasts.every((last, at) => last > (days[at] as Day)) &&
      (lasts.every(isFirst) || lasts.some((last) => opened.has(last)));
    return days.map((from, at) => ({
      from,
      to: months ? monthRange(lasts[at] as Day).to : addDays(lasts[at] as Day, exclusive ? -1 : 0),
    }));
  }
  if (months) return days.map(monthRange);
  const header = used[0]?.header ?? '';
  const ending = (inquiry.corrections.stamp ?? stampIn(header) ?? inquiry.options.stamp) === 'end';
  const distinct = [...new Set(days)].sort();
  if ((distinct.length > 1 || MONTH_WORD.test(fold(header))) && (days.every(isFirst) || days.every(isLast))) {
    if (days.every(isFirst)) inquiry.source.stamp = ending ? 'end' : 'start';
    return days.map((day) => monthRange(ending && isFirst(day) ? addMonths(day, -1) : day));
  }
  const following = distinct.filter((day, at) => addDays(day, 1) === distinct[at + 1]).length;
  if (following < distinct.length / 2) refuse(msg('readings.refusal.unclearPeriods'), 'file');
  return days.map((day) => ({ from: day, to: day }));
}

/** The first day that each reading does not include yet. */
function boundariesOf(days: Day[], { months, timed, ends }: Timeline, inquiry: Inquiry): Day[] {
  if (timed) return days;
  if (ends) return [...ends].map((end) => addDays(dayAt(end * MINUTE_MS), 1));
  const closing = months || days.filter(isLast).length > days.length / 2;
  const stamp = (inquiry.source.stamp = inquiry.options.stamp ?? (closing ? 'end' : 'start'));
  if (!inquiry.options.stamp)
    inquiry.note(msg(stamp === 'end' ? 'readings.note.readAtEnd' : 'readings.note.readAtStart'));
  return stamp === 'start' ? days : days.map((day) => addDays(months ? monthRange(day).to : day, 1));
}

type Row = Pick<Period, 'figures' | 'row'>;

function betweenReadings(readings: (Row & { day: Day })[], counted: Role[], inquiry: Inquiry): (Row & DayRange)[] {
  const sorted = readings
    .filter(({ figures }) => counted.some((role) => figures[role] !== undefined))
    .sort((a, b) => a.day.localeCompare(b.day));
  if (sorted.length < 2) refuse(msg('readings.refusal.oneReading'), 'file');
  return sorted.slice(1).flatMap(({ day, row, figures }, at) => {
    const before = sorted[at] as (typeof sorted)[number];
    const taken = { ...figures };
    for (const role of counted) {
      const difference = (figures[role] ?? NaN) - (before.figures[role] ?? NaN);
      if (difference < 0) refuseRow('registerFell', row, String((figures[role] ?? 0) / 1e6));
      if (difference > 0 && day === before.day) refuseRow('periodsOverlap', row, day);
      taken[role] = Number.isNaN(difference) ? undefined : difference;
    }
    if (day > before.day) return [{ from: before.day, to: addDays(day, -1), row, figures: taken }];
    inquiry.report('duplicate', [before.row, row], () =>
      msg('readings.finding.repeatedPeriod', { row: String(row + 1) }),
    );
    return [];
  });
}

/** A column that says VT or NT gives each period two rows; they become one. */
function joinTariffRows({ table, columns }: Layout, rows: (Row & { key: string })[]): void {
  const tariff = columns.find(({ sample }) => sample.every((cell) => /^[vn]t$/i.test(cell)));
  const firsts = new Map<string, Figures>();
  for (const { key, row, figures } of tariff ? rows : []) {
    const role = /^n/i.test(table.cell(row, tariff?.index ?? 0)) ? 'nt' : 'vt';
    const held = firsts.get(key);
    const joined = held && held[role] === undefined ? held : figures;
    joined[role] = figures.offtake;
    if (joined !== figures && figures.peak !== undefined) joined.peak = Math.max(joined.peak ?? 0, figures.peak);
    figures.offtake = undefined;
    firsts.set(key, joined);
  }
}

export function readPeriods(
  layout: Layout,
  timeline: Timeline,
  columns: Values[],
  cumulative: boolean,
  inquiry: Inquiry,
): Period[] {
  const days = [...timeline.walls].map((wall) => dayAt((wall + (timeline.timed ? EVENING : 0)) * MINUTE_MS));
  const rows = [...timeline.rows].map((row, record) => ({
    row,
    key: days[record] as Day,
    figures: figuresOf(layout, columns, record, row),
  }));
  joinTariffRows(layout, rows);
  let periods: (Row & DayRange)[];
  if (cumulative) {
    const boundaries = boundariesOf(days, timeline, inquiry);
    const counted = columns
      .filter(({ column }) => column.role !== 'peak' && (column.register || !columns[0]?.column.register))
      .map(({ column }) => column.role);
    periods = betweenReadings(
      rows.map((row, at) => ({ ...row, day: boundaries[at] as Day })),
      [...new Set<Role>([...counted, 'vt', 'nt'])],
      inquiry,
    );
  } else {
    // A total stamped 24:00 is that of the day which has just ended.
    const ranges = rangesOf(timeline.ending ? days.map((day) => addDays(day, -1)) : days, timeline, inquiry);
    periods = rows.map((row, at) => ({ ...row, ...(ranges[at] as DayRange) }));
  }
  return periods.flatMap(({ from, to, row, figures }) => {
    if (to < from) refuseRow('badDate', row, to);
    const whole = completed(figures, row);
    if (whole.offtake !== undefined) return [{ from, to, row, figures: whole, inquiry }];
    const joined =
      layout.columns.some(({ sample }) => sample.every((cell) => /^[vn]t$/i.test(cell))) &&
      figures.vt === undefined &&
      figures.nt === undefined;
    if (!joined) inquiry.report('skipped', [row, row], () => msg('readings.finding.noTotal', { row: String(row + 1) }));
    return [];
  });
}
