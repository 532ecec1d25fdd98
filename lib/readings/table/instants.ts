import { refuse } from '@/lib/core/refusal';
import { asWallTime, msg } from '@/lib/i18n/message';
import { HOUR_MS, MINUTE_MS, offsetAt, stretches, summerOf, wallText, yearAt, type Clock } from '../clock';

import { LIMITS } from '../limits';
import type { FileOptions } from '../options';
import { choices, refuseRow, type Inquiry } from './inquiry';
import type { Layout } from './layout';
import { DAY_MINUTES } from './records';
import type { Timeline } from './timeline';
import { fold, stampIn, STANDARD_WORD, UTC_WORD } from './words';

// All times here are minutes since 1970.

type Stamp = 'start' | 'end';
type FileClock = NonNullable<FileOptions['clock']>;

/** The start of a record that stands for no time at all. */
export const NEVER = -1;

export interface Instants {
  /** Each record's start. */
  starts: Int32Array;
  clock: Clock;
  /** The table spans a change of the clock, so it shows which clock it keeps. */
  proven: boolean;
}

export function extent(values: Int32Array): [number, number] {
  let least = 0x3fffffff;
  let most = NEVER;
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    if (value < least && value !== NEVER) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}

const localOf = (instant: number): number => instant + offsetAt(instant * MINUTE_MS, 'local') / MINUTE_MS;

/** Fills `into` with `times` less so many minutes: one number for all, or each one's own. */
function setBack(into: Int32Array, times: Int32Array, by: number | Int16Array): Int32Array {
  for (let at = 0; at < times.length; at++)
    into[at] = (times[at] as number) - (typeof by === 'number' ? by : (by[at] as number));
  return into;
}

function firstOffGrid(walls: Int32Array, offsets: Int16Array | undefined, step: number): number {
  for (let at = 0; at < walls.length; at++) if (((walls[at] as number) - (offsets?.[at] ?? 0)) % step !== 0) return at;
  return -1;
}

function midnightsIn(walls: Int32Array): number[] {
  const midnights: number[] = [];
  for (let at = 0; at < walls.length; at++) if ((walls[at] as number) % DAY_MINUTES === 0) midnights.push(at);
  return midnights;
}

/** Some exports date a day's last interval "00:00" of that same day: it follows 23:45. Moves those to the next day. */
function mendMidnights(walls: Int32Array, step: number): boolean {
  const midnights = midnightsIn(walls);
  const closing = midnights.filter((at) => {
    const wall = walls[at] as number;
    const closes = (side: number): boolean =>
      walls[at + side] === wall + DAY_MINUTES - step && walls[at + 2 * side] === wall + DAY_MINUTES - 2 * step;
    // A day that is simply written twice also has 00:00 after 23:45, but 00:15 of the same day after that.
    return (closes(-1) && walls[at + 1] !== wall + step) || (closes(1) && walls[at - 1] !== wall + step);
  });
  if (closing.length <= midnights.length / 2) return false;
  for (const at of midnights) walls[at] = (walls[at] as number) + DAY_MINUTES;
  return true;
}

/** What the first and the last stamp suggest, if the table begins or ends with a whole day. */
function edgeVotes([first, last]: [number, number], step: number): Stamp[] {
  const vote = (wall: number, start: number): Stamp[] =>
    wall % DAY_MINUTES === start ? ['start'] : wall % DAY_MINUTES === (start + step) % DAY_MINUTES ? ['end'] : [];
  return [...vote(first, 0), ...vote(last, DAY_MINUTES - step)];
}

function stampOf(timeline: Timeline, header: string, views: [number, number][], inquiry: Inquiry): Stamp {
  const stated =
    timeline.stamp ?? inquiry.corrections.stamp ?? stampIn(header) ?? (timeline.ending ? 'end' : undefined);
  if (stated) return stated;
  const all = views.map((view) => edgeVotes(view, timeline.step));
  const whole = all.filter((votes) => votes.length === 2 && votes[0] === votes[1]);
  const votes = new Set((whole.length > 0 ? whole : all).flat());
  const [vote] = votes;
  if (vote && votes.size === 1 && whole.length > 0) return vote;
  if (inquiry.options.stamp) return inquiry.options.stamp;
  const [first, last] = (views[0] as [number, number]).map((wall) => asWallTime(wallText(wall * MINUTE_MS)));
  if (vote && votes.size === 1) inquiry.note(msg('readings.note.stamp', { stamp: msg(`readings.choice.${vote}`) }));
  else if (first && last) inquiry.ask('stamp', msg('readings.ask.stamp', { first, last }), choices('start', 'end'));
  return vote ?? 'start';
}

interface Change {
  /** 02:00 on the day of the change. */
  hour: number;
  spring: boolean;
  /** The records from 01:00 to 04:00, in the table's order. */
  records: number[];
}

function changesWithin([first, last]: [number, number]): Change[] {
  const changes: Change[] = [];
  for (let year = yearAt(first * MINUTE_MS); year <= yearAt(last * MINUTE_MS); year++) {
    const { begins, ends } = summerOf(year);
    changes.push(
      { hour: begins / MINUTE_MS + 60, spring: true, records: [] },
      { hour: ends / MINUTE_MS + 60, spring: false, records: [] },
    );
  }
  return changes;
}

/** Each record's instant by Slovak time, the repeated hour taken as summer. Notes the records around each change in it. */
function bySlovakTime(walls: Int32Array, changes: Change[]): Int32Array {
  const instants = new Int32Array(walls.length);
  let from = 0;
  let to = 0;
  let offset = 0;
  for (let at = 0; at < walls.length; at++) {
    const wall = walls[at] as number;
    if (wall < from || wall >= to) {
      const next = changes.findIndex(({ hour }) => wall <= hour + 120);
      const change = changes[next];
      if (change && wall >= change.hour - 60) {
        change.records.push(at);
        instants[at] = wall - (wall >= change.hour + 60 === change.spring ? 120 : 60);
        continue;
      }
      from = (changes[(next < 0 ? changes.length : next) - 1]?.hour ?? 0) + 121;
      to = change ? change.hour - 60 : 0x3fffffff;
      offset = change && !change.spring ? 120 : 60;
    }
    instants[at] = wall - offset;
  }
  return instants;
}

/** The hour's records at each wall minute after 02:00, and those of them that lie in the skipped or repeated hour. */
function around(
  { hour, spring, records }: Change,
  { walls }: Timeline,
  stamp: Stamp,
): { count: (minute: number) => number; inside: number[] } {
  const count = (minute: number): number => records.filter((at) => walls[at] === hour + minute).length;
  // The interval that ends at the change is stamped by the old clock in some files and by the new one in others.
  const late = stamp === 'end' && (spring ? count(60) === 0 || count(0) > 0 : count(60) > count(0)) ? 1 : 0;
  const closed = spring && late && count(0) > 0 && count(60) > 0 ? 1 : 0;
  const last = hour + 59 + (spring ? closed : late);
  return {
    count,
    inside: records.filter((at) => (walls[at] as number) >= hour + late && (walls[at] as number) <= last),
  };
}

function clockShown(changes: Change[], timeline: Timeline, stamp: Stamp, values: Float64Array): Clock | undefined {
  const shown = changes.map((change) => {
    const { count, inside } = around(change, timeline, stamp);
    if (change.spring && inside.some((at) => (values[at] as number) > 0)) return 'skips nothing';
    if (count(-60) === 0 || count(120) === 0) return undefined;
    if (change.spring) return 'local';
    return inside.length > (count(-60) * 60) / timeline.step
      ? 'local'
      : inside.length > 0
        ? 'repeats nothing'
        : undefined;
  });
  if (shown.includes('skips nothing')) return 'standard';
  return shown.includes('local') ? 'local' : shown.includes('repeats nothing') ? 'standard' : undefined;
}

/** Moves the second pass through the autumn's repeated hour to winter time. */
function placeRepeats(
  inside: number[],
  instants: Int32Array,
  { walls, repeats }: Timeline,
  values: Float64Array,
): void {
  const descending = (walls[0] as number) > (walls.at(-1) as number);
  const ordered = descending ? inside.toReversed() : inside;
  const marked = inside.some((at) => repeats.has(at)) && !inside.every((at) => repeats.has(at));
  let [latest, steppedBack] = [0, false];
  for (const at of ordered) {
    const wall = walls[at] as number;
    steppedBack ||= wall < latest;
    latest = wall;
    const twins = ordered.filter((other) => walls[other] === wall);
    const [first = at] = twins;
    const differs = (other: number): boolean => !Object.is(values[other], values[first]);
    const second = twins.length === 1 ? steppedBack : twins.some(differs) ? differs(at) : at !== first;
    instants[at] = wall - ((marked ? repeats.has(at) : second) ? 60 : 120);
  }
}

function fromOffsets(timeline: Timeline, offsets: Int16Array, header: string, inquiry: Inquiry): Instants {
  const { walls, step } = timeline;
  const starts = setBack(new Int32Array(walls.length), walls, offsets);
  const [first, last] = extent(starts);
  const stamp = (inquiry.source.stamp = stampOf(
    timeline,
    header,
    [[localOf(first), localOf(last)], extent(walls)],
    inquiry,
  ));
  if (stamp === 'end') setBack(starts, starts, step);
  // Days that are whole on UTC+1 all summer come from a meter that keeps that time.
  const standard =
    !offsets.some((offset) => offset !== 60) &&
    (first + 60 - (stamp === 'end' ? step : 0)) % DAY_MINUTES === 0 &&
    stretches(first * MINUTE_MS, last * MINUTE_MS, 'local').some(({ offset }) => offset !== HOUR_MS);
  const clock = (inquiry.corrections.clock ?? (standard ? 'standard' : 'local')) === 'standard' ? 'standard' : 'local';
  return { starts, clock, proven: true };
}

/** Whole Slovak days written in UTC begin at 22:00 or 23:00. Nothing but the user can confirm it. */
function looksLikeUtc([first, last]: [number, number], step: number): boolean {
  const votes = edgeVotes([localOf(first), localOf(last)], step);
  return votes.length === 2 && votes[0] === votes[1] && edgeVotes([first, last], step).length < 2;
}

/**
 * Settles whether stamps start or end their intervals and which clock they keep. `values` are the main column's;
 * `usual` is the clock that the upload's other files have shown.
 */
export function readInstants(
  { table, preamble }: Layout,
  timeline: Timeline,
  values: Float64Array,
  register: boolean,
  usual: Clock,
  inquiry: Inquiry,
): Instants {
  const { walls, step, offsets, rows, used } = timeline;
  const headers = used.map(({ header }) => header);
  const header = headers.findLast((text) => stampIn(text)) ?? '';
  const stampOfRow = (row: number): string => used.map(({ index }) => table.cell(row, index)).join(' ');
  const offGrid = firstOffGrid(walls, offsets, step);
  if (offGrid >= 0) refuseRow('offGrid', rows[offGrid] as number, stampOfRow(rows[offGrid] as number));
  if (register) timeline = { ...timeline, stamp: 'end' };
  if (!timeline.stamp && (inquiry.corrections.stamp ?? stampIn(header)) !== 'start' && mendMidnights(walls, step))
    timeline = { ...timeline, ending: true };
  const span = extent(walls);
  if (span[1] - span[0] > LIMITS.years * 366 * DAY_MINUTES * Math.min(1, step / 5))
    refuse(msg('readings.refusal.tooLong', { years: LIMITS.years }), 'file', 413);
  if (offsets) return fromOffsets(timeline, offsets, header, inquiry);

  // A line with a time in it tells when the file was made, not which clock it keeps.
  const words = fold(
    [...headers, ...preamble.map((cells) => cells.join(' ')).filter((line) => !/\d:\d\d/.test(line))].join(' '),
  );
  let clock: FileClock | undefined =
    inquiry.corrections.clock ??
    (UTC_WORD.test(words) ? 'utc' : STANDARD_WORD.test(fold(headers.join(' '))) ? 'standard' : undefined);
  if (!clock && looksLikeUtc(span, step)) {
    if (!inquiry.options.clock) inquiry.ask('clock', msg('readings.ask.clock'), choices('utc', 'local', 'standard'));
    clock = inquiry.options.clock ?? 'utc';
  }
  const views: [number, number][] = clock === 'utc' ? [[localOf(span[0]), localOf(span[1])], span] : [span];
  const stamp = (inquiry.source.stamp = stampOf(timeline, header, views, inquiry));
  const changes = changesWithin(span);
  const instants = bySlovakTime(walls, changes);
  const shown = clock ? undefined : clockShown(changes, timeline, stamp, values);
  const proven = Boolean(clock ?? shown);
  clock = inquiry.source.clock = clock ?? shown ?? inquiry.options.clock ?? usual;
  if (shown === 'standard') inquiry.note(msg('readings.note.standardClock'));

  const never: number[] = [];
  if (clock !== 'local') setBack(instants, walls, clock === 'utc' ? 0 : 60);
  else
    for (const change of changes) {
      const { inside } = around(change, timeline, stamp);
      if (change.spring) never.push(...inside);
      else placeRepeats(inside.slice(0, 2000), instants, timeline, values);
    }
  if (stamp === 'end') setBack(instants, instants, step);
  for (const at of never) {
    if ((values[at] as number) > 0) refuseRow('skippedHour', rows[at] as number, stampOfRow(rows[at] as number));
    instants[at] = NEVER;
  }
  return { starts: instants, clock: clock === 'standard' ? 'standard' : 'local', proven };
}
