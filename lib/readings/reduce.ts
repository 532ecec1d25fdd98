import { addMonths, monthOf, splitAt, type Day, type DayRange, type Month } from '@/lib/core/calendar';
import { DEFAULT_NT_HOURS } from './default-nt-hours';
import { commonFrame } from './merge';
import { QUARTER_HOUR_MS, QuarterFlag, type Profile, type Series } from './profile';
import {
  daysOf,
  emptySeries,
  kwhText,
  kwText,
  measuredSpan,
  monthsOf,
  QUARTERS_A_DAY,
  QUARTERS_A_WEEK,
  spanOf,
  wallTimeOf,
  weekRuns,
  within,
  type Span,
  type WeekRun,
} from './series';
import type { NtHours, TimeBand, TimeWindow } from '@/lib/core/time-window';
import type { Measured, Usage } from './usage';

export interface ReduceOptions {
  /** Laid over `DEFAULT_NT_HOURS`. */
  ntHours?: NtHours;
  timeBands?: TimeBand[];
  /** Days on which something changes; a month with one inside it gets `parts`. */
  cuts?: Day[];
}

const PEAKS_KEPT = 5;

const slotOf = (time: string): number => Number(time.slice(0, 2)) * 4 + Number(time.slice(3)) / 15;

/** The week's quarter-hours in these windows that are not `taken` yet. A window belongs to the day it opens on. */
export function slotsOf(windows: TimeWindow[], taken = new Uint8Array(QUARTERS_A_WEEK)): number[] {
  const slots: number[] = [];
  for (const { from, to, weekdays = [1, 2, 3, 4, 5, 6, 7] } of windows) {
    const first = slotOf(from);
    const last = slotOf(to) > first ? slotOf(to) : slotOf(to) + QUARTERS_A_DAY;
    for (const weekday of weekdays)
      for (let quarter = first; quarter < last; quarter++) {
        const slot = ((weekday - 1) * QUARTERS_A_DAY + quarter) % QUARTERS_A_WEEK;
        if (!taken[slot]) slots.push(slot);
        taken[slot] = 1;
      }
  }
  return slots;
}

interface Plan {
  nt: { hours: string; windows: TimeWindow[]; slots: number[] }[];
  bands: { name: string; slots: number[] }[];
  /** Room for one channel's sums by quarter-hour of the week. */
  week: Float64Array;
}

const DEFAULT_SLOTS = new Map(Object.values(DEFAULT_NT_HOURS).map((windows) => [windows, slotsOf(windows)]));

function planOf({ ntHours, timeBands = [] }: ReduceOptions): Plan {
  const taken = new Uint8Array(QUARTERS_A_WEEK);
  return {
    nt: Object.entries({ ...DEFAULT_NT_HOURS, ...ntHours }).map(([hours, windows]) => ({
      hours,
      windows,
      slots: DEFAULT_SLOTS.get(windows) ?? slotsOf(windows),
    })),
    bands: timeBands.map(({ name, windows }) => ({ name, slots: slotsOf(windows, taken) })),
    week: new Float64Array(QUARTERS_A_WEEK),
  };
}

/** Sums a series into `week`, so that any time band costs one short pass more. */
function foldIntoWeek(series: Series, runs: WeekRun[], week: Float64Array): { total: number; measured: number } {
  let total = 0;
  let measured = 0;
  week.fill(0);
  for (const { begin, end, slot } of runs)
    for (let index = begin, at = slot; index < end; index++, at++) {
      const value = series[index] as number;
      if (!(value >= 0)) continue;
      week[at] = (week[at] as number) + value;
      total += value;
      measured++;
    }
  return { total, measured };
}

function energyIn(week: Float64Array, slots: number[]): string {
  let total = 0;
  for (let index = 0; index < slots.length; index++) total += week[slots[index] as number] as number;
  return kwhText(total);
}

/** The indexes of the highest values, the earlier of equals first. An estimate is never a peak: it could cost an overrun. */
function highest(series: Series, { begin, end }: Span, count: number, flags?: Uint8Array): number[] {
  const top: number[] = [];
  let floor = -1;
  for (let index = begin; index < end; index++) {
    const value = series[index] as number;
    if (!(value > floor) || (flags && (flags[index] as number) & QuarterFlag.estimated)) continue;
    let place = Math.min(top.length, count - 1);
    for (; place > 0 && (series[top[place - 1] as number] as number) < value; place--)
      top[place] = top[place - 1] as number;
    top[place] = index;
    if (top.length === count) floor = series[top[count - 1] as number] as number;
  }
  return top;
}

function countFlag(flags: Uint8Array | undefined, { begin, end }: Span, flag: number): number {
  let count = 0;
  if (flags) for (let index = begin; index < end; index++) if ((flags[index] as number) & flag) count++;
  return count;
}

function measure(profile: Profile, days: DayRange, { nt, bands, week }: Plan): Measured {
  const { channels, flags } = profile;
  const whole = spanOf(profile, days);
  const span = within(profile, whole);
  const runs = weekRuns(profile, span);
  const energyOf = (series: Series | undefined): string | undefined => {
    const sum = series && foldIntoWeek(series, runs, week);
    return sum?.measured ? kwhText(sum.total) : undefined;
  };

  const { total, measured } = foldIntoWeek(channels.offtake, runs, week);
  const usage: Measured = { from: days.from, to: days.to, kwh: kwhText(total) };
  usage.ntByHours = Object.fromEntries(
    nt.map(({ hours, windows, slots }) => [hours, { kwh: energyIn(week, slots), windows }]),
  );
  const bandEnergy = bands.map(({ slots }) => energyIn(week, slots));

  const peaks = highest(channels.offtake, span, PEAKS_KEPT, flags).map((index) => ({
    at: wallTimeOf(profile, index),
    kw: kwText(channels.offtake[index] as number),
  }));
  if (peaks[0]) Object.assign(usage, { peakKw: peaks[0].kw, peaks });

  const inductive = energyOf(channels.inductive);
  if (inductive) usage.inductiveKvarh = inductive;
  if (bands.length > 0)
    usage.timeBands = Object.fromEntries(
      bands.map(({ name, slots }, index) => [
        name,
        { kwh: bandEnergy[index] as string, ...(inductive && { inductiveKvarh: energyIn(week, slots) }) },
      ]),
    );
  const capacitive = energyOf(channels.capacitive);
  if (capacitive) usage.capacitiveKvarh = capacitive;
  const supply = energyOf(channels.supply);
  if (supply && channels.supply) {
    usage.supplyKwh = supply;
    const [peak] = highest(channels.supply, span, 1, flags);
    if (peak !== undefined) usage.supplyPeakKw = kwText(channels.supply[peak] as number);
  }

  const quality = {
    missing: whole.end - whole.begin - measured,
    estimated: countFlag(flags, span, QuarterFlag.estimated),
    hourly: countFlag(flags, span, QuarterFlag.hourly),
  };
  if (quality.missing + quality.estimated + quality.hourly > 0) usage.quality = quality;
  return usage;
}

/**
 * The days covered in each month that has data. Days missing between two such months are a gap, not a shorter
 * period: otherwise a lost first of March would prorate March's capacity charge.
 */
function coveredMonths(profile: Profile): DayRange[] {
  const months = monthsOf(profile).flatMap((days) => {
    const span = measuredSpan(profile.channels.offtake, within(profile, spanOf(profile, days)));
    return span ? [{ days, span, month: monthOf(days.from) }] : [];
  });
  return months.map(({ days, span, month }, index) => ({
    from: months[index - 1]?.month === addMonths(month, -1) ? days.from : daysOf(profile, span).from,
    to: months[index + 1]?.month === addMonths(month, 1) ? days.to : daysOf(profile, span).to,
  }));
}

/** One entry per calendar month that has data, cut by the profile's clock. */
export function reduceProfile(profile: Profile, options: ReduceOptions = {}): Usage[] {
  const plan = planOf(options);
  return coveredMonths(profile).map((days) => {
    const usage: Usage = measure(profile, days, plan);
    const parts = options.cuts ? splitAt(days, options.cuts) : [];
    if (parts.length > 1) usage.parts = parts.map((part) => measure(profile, part, plan));
    return usage;
  });
}

export interface SimultaneousPeak {
  month: Month;
  /** The quarter-hour's start, `YYYY-MM-DDTHH:mm`. */
  at: string;
  kw: string;
}

/** Per month, the highest sum of several points' offtake in one quarter-hour. Only measured values count. */
export function simultaneousPeaks(profiles: Profile[]): SimultaneousPeak[] {
  if (profiles.length === 0) return [];
  const { start, length, clock } = commonFrame(profiles);
  const offtake = emptySeries(length);
  for (const profile of profiles) {
    const shift = (profile.start - start) / QUARTER_HOUR_MS;
    profile.channels.offtake.forEach((value, index) => {
      if (value >= 0 && !((profile.flags?.[index] ?? 0) & QuarterFlag.estimated))
        offtake[shift + index] = (offtake[shift + index] || 0) + value;
    });
  }
  return reduceProfile({ start, clock, channels: { offtake } }).flatMap(({ from, peaks }) =>
    peaks?.[0] ? [{ month: monthOf(from), ...peaks[0] }] : [],
  );
}
