import {
  addDays,
  addMonths,
  countDays,
  dayAt,
  monthNumber,
  monthRange,
  yearOf,
  yearRange,
  type Day,
  type DayRange,
} from '@/lib/core/calendar';
import { asDay, msg } from '@/lib/i18n/message';
import { MINUTE_MS } from '../clock';
import type { FileOptions } from '../options';
import { choices, type Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import { DAY_MINUTES, NO_END } from '../table/records';
import type { Timeline } from '../table/timeline';
import { fold, MONTH_WORD, QUARTER_WORD, READING_DAY, stampIn, YEAR_WORD } from '../table/words';
import { stampOfFirsts } from './firsts';

// Which days each row of a table of totals stands for.

/** A reading this late in the evening, such as midnight written in UTC, closes the day. */
const EVENING = 120;
const NOON = 720;

export const isFirst = (day: Day): boolean => day.endsWith('-01');
const isLast = (day: Day): boolean => monthRange(day).to === day;
const monthIndex = (day: Day): number => 12 * yearOf(day) + monthNumber(day);
const sortedOnce = (days: Day[]): Day[] => [...new Set(days)].sort();
const isDaily = (days: Day[]): boolean =>
  days.filter((day, at) => addDays(day, 1) === days[at + 1]).length >= days.length / 2;

function quarterRange(day: Day): DayRange {
  const first = addMonths(day, -((monthNumber(day) - 1) % 3));
  return { from: `${first}-01`, to: monthRange(addMonths(first, 2)).to };
}

export function daysOf({ walls, timed }: Timeline): Day[] {
  return [...walls].map((wall) => dayAt((wall + (timed ? EVENING : 0)) * MINUTE_MS));
}

/** The period that each row names itself: a month, a quarter, or two dates. */
export function namedRanges(days: Day[], { spans, ends }: Timeline): (DayRange | undefined)[] {
  const lasts = days.map((_, at) =>
    (ends?.[at] ?? NO_END) === NO_END ? undefined : dayAt((ends?.[at] as number) * MINUTE_MS),
  );
  const pairs = days.flatMap((from, at) => (lasts[at] && !spans?.[at] ? [{ from, to: lasts[at] }] : []));
  const opened = new Set(pairs.map(({ from }) => from));
  const apart = pairs.every(({ from, to }) => to > from);
  // "31 December to 31 January" begins on 1 January, and "1 January to 1 February" ends on 31 January.
  const fromClose = apart && pairs.filter(({ from, to }) => isLast(from) && isLast(to)).length > pairs.length / 2;
  const toOpen =
    apart && !fromClose && (pairs.every(({ to }) => isFirst(to)) || pairs.some(({ to }) => opened.has(to)));
  const closed = new Set(pairs.map(({ to }) => to));
  return days.map((from, at) => {
    const [last, months] = [lasts[at], spans?.[at]];
    if (months) return { from, to: last ?? monthRange(addMonths(from, months - 1)).to };
    if (!last) return undefined;
    const shared = toOpen && (opened.has(last) || isFirst(last) || !opened.has(addDays(last, 1)));
    return {
      from: addDays(from, fromClose && (isLast(from) || closed.has(from)) ? 1 : 0),
      to: addDays(last, shared ? -1 : 0),
    };
  });
}

/**
 * Whether states read every day close their days. Whole months show it, as they run from a 1st to a 1st or from a last
 * day to a last day; else the stamps' hours or the table's words do. If nothing does, an error is a day per month's end.
 */
function closeDays(days: Day[], { timed, walls }: Timeline, said: boolean): boolean {
  const [first, last] = [days[0] as Day, days.at(-1) as Day];
  if (isFirst(first) && isFirst(last) && (timed || !said)) return false;
  if (!timed) return said || (isLast(first) && isLast(last));
  return walls.filter((wall) => (wall + EVENING) % DAY_MINUTES > NOON + EVENING).length > walls.length / 2;
}

/**
 * For readings on these days, the first day that each does not include yet. One on the 1st opens its month and one on
 * the last day closes it; the others go with the majority. `evenings`: the table says that daily ones close their days.
 */
export function boundariesOf(days: Day[], timeline: Timeline, evenings: boolean, inquiry: Inquiry): Day[] {
  const { timed, walls } = timeline;
  const distinct = sortedOnce(days);
  const everyDay = distinct.length > 2 && isDaily(distinct);
  const nightly = everyDay && closeDays(distinct, timeline, evenings);
  const midnight = (at: number): boolean => timed && ((walls[at] as number) + EVENING) % DAY_MINUTES <= EVENING;
  if (timed) return days.map((day, at) => addDays(day, (everyDay ? nightly : isLast(day)) && !midnight(at) ? 1 : 0));
  const [firsts, lasts] = [days.filter(isFirst).length, days.filter(isLast).length];
  const closing = everyDay ? nightly : lasts > (days.length - firsts) / 2 && lasts >= firsts;
  const { stamp: given } = inquiry.options;
  const stamp = (inquiry.source.stamp = given ?? (closing ? 'end' : 'start'));
  const edges = !given && !everyDay;
  const mixed = edges && days.some(stamp === 'end' ? isFirst : isLast);
  if (!given)
    inquiry.note(
      msg(
        mixed ? 'readings.note.readAtEdges' : stamp === 'end' ? 'readings.note.readAtEnd' : 'readings.note.readAtStart',
      ),
    );
  return days.map((day) =>
    addDays(day, (edges && (isFirst(day) || isLast(day)) ? isLast(day) : stamp === 'end') ? 1 : 0),
  );
}

/** The boundary before the first of these, or after the last, if they are evenly spaced in months or days. */
export function extended(boundaries: Day[], way: -1 | 1): Day | undefined {
  const days = sortedOnce(boundaries);
  const edge = days.at(way < 0 ? 0 : -1) as Day;
  const only = (steps: number[]): number | undefined =>
    steps.toSorted((a, b) => a - b).find((step) => steps.filter((other) => other === step).length > 0.6 * steps.length);
  const pairs = days.slice(1).map((to, at) => ({ from: days[at] as Day, to }));
  const alike = pairs.filter(({ from, to }) => from.slice(8) === edge.slice(8) && to.slice(8) === edge.slice(8));
  const months =
    alike.length >= pairs.length / 2 ? only(alike.map(({ from, to }) => monthIndex(to) - monthIndex(from))) : undefined;
  if (months && edge.slice(8) <= '28') return `${addMonths(edge, way * months)}${edge.slice(7)}`;
  const length = pairs.length > 1 && only(pairs.map((pair) => countDays(pair) - 1));
  return length ? addDays(edge, way * length) : undefined;
}

/** Where the time before the first reading began: a step back, or the day that the user names. */
export function firstBoundary(boundaries: Day[], row: number, inquiry: Inquiry): Day {
  const first = sortedOnce(boundaries)[0] as Day;
  const { start } = inquiry.options;
  const known = start && start < first ? start : extended(boundaries, -1);
  if (!known)
    inquiry.ask('start', msg('readings.ask.firstPeriod', { row: String(row + 1), day: asDay(addDays(first, -1)) }));
  return known ?? addDays(first, -1);
}

type Covers = NonNullable<FileOptions['covers']>;

const AROUND = {
  day: (day: Day): DayRange => ({ from: day, to: day }),
  month: monthRange,
  previousMonth: (day: Day): DayRange => monthRange(addMonths(day, -1)),
  quarter: quarterRange,
};

/** What the dates, their header and the user say that a row with one date covers; none if they leave it open. */
function coversOf(
  days: Day[],
  layout: Layout,
  timeline: Timeline,
  opensEmpty: boolean,
  inquiry: Inquiry,
): Covers | undefined {
  const { used, timed, titled } = timeline;
  const header = fold(used[0]?.header ?? '');
  const distinct = sortedOnce(days);
  const [first, last] = [distinct[0] as Day, distinct.at(-1) as Day];
  const stamp = inquiry.corrections.stamp ?? stampIn(header) ?? inquiry.options.stamp;
  const [firsts, lasts] = [distinct.every(isFirst), distinct.every(isLast)];
  const strides = distinct.slice(1).map((day, at) => monthIndex(day) - monthIndex(distinct[at] as Day));
  const read = READING_DAY.test(header) && !MONTH_WORD.test(header);
  // One reading at the end of the month that the title names, or early in the next.
  if (titled?.months === 1 && first === last && titled.month === monthNumber(first) && first.slice(8) > '24')
    return 'month';
  if (titled?.months === 1 && first === last && titled.month === monthNumber(addMonths(first, -1)))
    return 'previousMonth';
  if ((firsts || lasts) && (strides.includes(1) || (MONTH_WORD.test(header) && strides.length < 2))) {
    if (lasts) return 'month';
    const said = stamp ?? (read || opensEmpty ? 'end' : MONTH_WORD.test(header) ? 'start' : undefined);
    const marks = said ?? (inquiry.corrections.covers ? undefined : stampOfFirsts(days, layout, timeline, inquiry));
    if (marks) inquiry.source.stamp = marks;
    return marks && (marks === 'end' ? 'previousMonth' : 'month');
  }
  if (distinct.length > 1 && isDaily(distinct)) {
    // Whole months of days, each stamped at the midnight that ends it, run from the 2nd to the 1st.
    const late =
      stamp ??
      (distinct.length > 27 &&
      first.endsWith('-02') &&
      isFirst(last) &&
      (timed || /00:00/.test(used[0]?.sample[0] ?? ''))
        ? 'end'
        : 'start');
    const midnights = timed || /00:00/.test(used[0]?.sample[0] ?? '');
    if (midnights || stamp) inquiry.source.stamp = late;
    if (midnights && !stamp && !(isFirst(first) && late === 'start'))
      inquiry.note(msg('readings.note.stamp', { stamp: msg(`readings.choice.${late}`) }));
    return late === 'end' && (midnights || inquiry.corrections.stamp) ? 'before' : 'day';
  }
  if (read && distinct.length > 1) return 'before';
  if (stamp && distinct.length > 1) return stamp === 'end' ? 'before' : 'after';
  return undefined;
}

/** The days that each row's consumption covers. `opensEmpty`: the first row has none, as when it only opens the count. */
export function rangesOf(
  layout: Layout,
  timeline: Timeline,
  rows: number[],
  opensEmpty: boolean,
  inquiry: Inquiry,
): DayRange[] {
  // A total stamped 24:00 is that of the day which has just ended.
  const days = daysOf(timeline).map((day) => (timeline.ending ? addDays(day, -1) : day));
  const named = namedRanges(days, timeline).map((range, at) =>
    timeline.rows[at] === timeline.carried ? monthRange(days[at] as Day) : range,
  );
  const header = fold(timeline.used[0]?.header ?? '');
  const bare = days.filter((_, at) => !named[at]);
  const months = sortedOnce(days.filter((_, at) => timeline.spans?.[at] === 1));
  const strides = new Set(months.slice(1).map((day, at) => monthIndex(day) - monthIndex(months[at] as Day)));
  const [stride = 1] = strides;
  const sparse =
    months.length === days.length && months.length > 2 && strides.size === 1 && stride > 2 && !timeline.ends;
  if (bare.length === 0 && !sparse) return named as DayRange[];
  if (bare.length > 0 && YEAR_WORD.test(header)) return days.map((day, at) => named[at] ?? yearRange(yearOf(day)));
  if (bare.length > 0 && QUARTER_WORD.test(header)) return days.map((day, at) => named[at] ?? quarterRange(day));

  const dated = sparse ? days : bare;
  const settled =
    timeline.ending && isDaily(sortedOnce(bare))
      ? 'day'
      : sparse || timeline.months
        ? undefined
        : coversOf(bare, layout, timeline, opensEmpty, inquiry);
  const covers = inquiry.corrections.covers ?? settled ?? inquiry.options.covers;
  const [first, second] = sortedOnce(dated) as [Day, Day?];
  if (!covers) {
    const text = second
      ? msg('readings.ask.covers', { first: asDay(first), second: asDay(second) })
      : msg('readings.ask.coversOne', { day: asDay(first) });
    const monthly = second && isFirst(first) && second === `${addMonths(first, 1)}-01` && dated.every(isFirst);
    inquiry.ask(
      'covers',
      text,
      monthly
        ? choices('month', 'previousMonth')
        : second
          ? choices('before', 'after', 'month', 'previousMonth', 'day')
          : choices('month', 'previousMonth', 'day', 'before'),
    );
  } else if (covers !== settled || covers === 'before') inquiry.source.covers = covers;
  if (covers === 'previousMonth' && settled && !inquiry.options.stamp) inquiry.note(msg('readings.note.previousMonth'));
  if (covers !== 'before' && covers !== 'after')
    return days.map((day, at) => (!sparse && named[at]) || AROUND[covers ?? 'day'](day));

  const daily = isDaily(sortedOnce(dated));
  const closing = (day: Day): Day =>
    sparse
      ? `${addMonths(day, 1)}-01`
      : isFirst(day) || daily || !(isLast(day) || timeline.ending || !READING_DAY.test(header))
        ? day
        : addDays(day, 1);
  const edges = days.map((day) => (covers === 'before' ? closing(day) : isLast(day) && !daily ? addDays(day, 1) : day));
  const order = sortedOnce(edges.filter((_, at) => sparse || !named[at]));
  return edges.map((edge, at) => {
    const place = order.indexOf(edge);
    if (!sparse && named[at]) return named[at];
    if (covers === 'after')
      return { from: edge, to: addDays(order[place + 1] ?? extended(order, 1) ?? `${addMonths(edge, 1)}-01`, -1) };
    const from =
      order[place - 1] ?? (opensEmpty ? addDays(edge, -1) : firstBoundary(order, rows[at] as number, inquiry));
    return { from, to: addDays(edge, -1) };
  });
}
