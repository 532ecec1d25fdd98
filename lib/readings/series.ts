import { dayAt, splitByMonth, DAY_MS, type DayRange } from '@/lib/core/calendar';
import { instantAt, stretches, wallAt, wallText, weekdayIndex, midnightOf } from './clock';
import { CHANNELS, QUARTER_HOUR_MS, type Channel, type Profile, type Series } from './profile';

export const QUARTERS_A_DAY = 96;
export const QUARTERS_A_WEEK = 7 * QUARTERS_A_DAY;
export const MILLIWATTS_A_KW = 1_000_000;

/** Indexes into a profile's series; `end` is exclusive. */
export interface Span {
  begin: number;
  end: number;
}

export function emptySeries(length: number): Series {
  return new Float64Array(length).fill(NaN);
}

export function channelsOf(profile: Profile): [Channel, Series][] {
  return CHANNELS.flatMap((channel): [Channel, Series][] => {
    const series = profile.channels[channel];
    return series ? [[channel, series]] : [];
  });
}

export function instantOf(profile: Profile, index: number): number {
  return profile.start + index * QUARTER_HOUR_MS;
}

/** A quarter-hour's start on the profile's clock, as `YYYY-MM-DDTHH:mm`. */
export function wallTimeOf(profile: Profile, index: number): string {
  return wallText(wallAt(instantOf(profile, index), profile.clock));
}

/** The index that a wall time has, or would have if the profile reached so far. */
export function indexAt(profile: Profile, wall: number): number {
  return (instantAt(wall, profile.clock) - profile.start) / QUARTER_HOUR_MS;
}

/** The quarter-hours of these days, whether or not the profile has them all. */
export function spanOf(profile: Profile, { from, to }: DayRange): Span {
  return { begin: indexAt(profile, Date.parse(from)), end: indexAt(profile, Date.parse(to) + DAY_MS) };
}

export function within(profile: Profile, { begin, end }: Span): Span {
  const clamp = (index: number): number => Math.min(Math.max(index, 0), profile.channels.offtake.length);
  return { begin: clamp(begin), end: clamp(end) };
}

/** The days that a span touches; by default those of the whole profile. */
export function daysOf(profile: Profile, span: Span = { begin: 0, end: profile.channels.offtake.length }): DayRange {
  const day = (index: number): string => dayAt(wallAt(instantOf(profile, index), profile.clock));
  return { from: day(span.begin), to: day(span.end - 1) };
}

export function monthsOf(profile: Profile): DayRange[] {
  return profile.channels.offtake.length > 0 ? splitByMonth(daysOf(profile)) : [];
}

/** The span without the unmeasured quarter-hours at its ends; none if nothing in it was measured. */
export function measuredSpan(series: Series, { begin, end }: Span): Span | undefined {
  while (begin < end && Number.isNaN(series[begin])) begin++;
  while (begin < end && Number.isNaN(series[end - 1])) end--;
  return begin < end ? { begin, end } : undefined;
}

/** Each run of unmeasured quarter-hours. */
export function gapsOf(series: Series): Span[] {
  const gaps: Span[] = [];
  for (let index = 0; index < series.length; index++) {
    if (!Number.isNaN(series[index])) continue;
    const begin = index;
    while (Number.isNaN(series[index])) index++;
    gaps.push({ begin, end: index });
  }
  return gaps;
}

export interface WeekRun extends Span {
  /** The first quarter-hour's place in the week; 0 is Monday 00:00. */
  slot: number;
}

/** A span cut so that within each run the place in the week rises with the index. */
export function weekRuns(profile: Profile, span: Span): WeekRun[] {
  const runs: WeekRun[] = [];
  for (const { from, to, offset } of stretches(
    instantOf(profile, span.begin),
    instantOf(profile, span.end),
    profile.clock,
  )) {
    const wall = from + offset;
    const last = ((to - profile.start) / QUARTER_HOUR_MS) | 0;
    let begin = ((from - profile.start) / QUARTER_HOUR_MS) | 0;
    let slot = (weekdayIndex(wall) * QUARTERS_A_DAY + (wall - midnightOf(wall)) / QUARTER_HOUR_MS) | 0;
    while (begin < last) {
      const end = Math.min(last, begin + QUARTERS_A_WEEK - slot);
      runs.push({ begin, end, slot });
      begin = end;
      slot = 0;
    }
  }
  return runs;
}

/** A copy of part of a profile. */
export function sliceProfile(profile: Profile, span: Span): Profile {
  const { begin, end } = within(profile, span);
  const channels = Object.fromEntries(channelsOf(profile).map(([name, series]) => [name, series.slice(begin, end)]));
  const flags = profile.flags?.slice(begin, end);
  return {
    start: instantOf(profile, begin),
    clock: profile.clock,
    channels: channels as Profile['channels'],
    ...(flags?.some(Boolean) && { flags }),
  };
}

/** `count / per` as an exact decimal string, where `per` divides 10^8. */
function quotient(count: number, per: number): string {
  let rest = count % per;
  const whole = (count - rest) / per;
  if (rest === 0) return String(whole);
  let digits = 8;
  for (rest *= 1e8 / per; rest % 10 === 0; rest /= 10) digits--;
  return `${whole}.${String(rest).padStart(digits, '0')}`;
}

export function kwText(milliwatts: number): string {
  return quotient(milliwatts, MILLIWATTS_A_KW);
}

/** The energy of a sum of quarter-hours' mean powers. */
export function kwhText(milliwattQuarters: number): string {
  return quotient(milliwattQuarters, 4 * MILLIWATTS_A_KW);
}
