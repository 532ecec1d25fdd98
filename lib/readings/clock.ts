import { DAY_MS } from '@/lib/core/calendar';
import type { Profile } from './profile';

// A "wall" time is what the clock shows, held as if it were UTC, so that days and hours are plain arithmetic.

export type Clock = Profile['clock'];
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;

export interface Summer {
  /** The instants at which summer time begins and ends. */
  begins: number;
  ends: number;
}

/** 01:00 UTC on the last Sunday of a month (1 is January). */
function changeOfClock(year: number, month: number): number {
  const lastDay = Date.UTC(year, month, 0);
  return lastDay - ((weekdayIndex(lastDay) + 1) % 7) * DAY_MS + HOUR_MS;
}

/** 0 for Monday. */
export function weekdayIndex(wall: number): number {
  return (Math.floor(wall / DAY_MS) + 3) % 7;
}

/** By Directive 2000/84/EC; up to 1995 summer time ended in September. */
export function summerOf(year: number): Summer {
  return { begins: changeOfClock(year, 3), ends: changeOfClock(year, year < 1996 ? 9 : 10) };
}

export function yearAt(time: number): number {
  return new Date(time).getUTCFullYear();
}

export function offsetAt(instant: number, clock: Clock): number {
  if (clock === 'standard') return HOUR_MS;
  const { begins, ends } = summerOf(yearAt(instant));
  return instant >= begins && instant < ends ? 2 * HOUR_MS : HOUR_MS;
}

export function wallAt(instant: number, clock: Clock): number {
  return instant + offsetAt(instant, clock);
}

/** The repeated autumn hour gives its second, winter, instant. */
export function instantAt(wall: number, clock: Clock): number {
  return wall - offsetAt(wall - HOUR_MS, clock);
}

/** `YYYY-MM-DDTHH:mm` */
export function wallText(wall: number): string {
  return new Date(wall).toISOString().slice(0, 16);
}

export function midnightOf(wall: number): number {
  return Math.floor(wall / DAY_MS) * DAY_MS;
}

export interface Stretch {
  from: number;
  /** Exclusive. */
  to: number;
  offset: number;
}

/** The time between two instants, cut at each change of the clock. */
export function stretches(from: number, to: number, clock: Clock): Stretch[] {
  const starts = [from];
  for (let year = yearAt(from), last = yearAt(to); clock === 'local' && year <= last; year++) {
    const { begins, ends } = summerOf(year);
    for (const change of [begins, ends]) if (change > from && change < to) starts.push(change);
  }
  return starts.map((start, index) => ({ from: start, to: starts[index + 1] ?? to, offset: offsetAt(start, clock) }));
}
