import { analyse, daysToRead, type Analysis } from '@/lib/analytics/analyse';
import { unmeteredSpan, yearsOf, yearUpTo } from '@/lib/analytics/windows';
import { addDays, overlap, splitByMonth, yearRange, type DayRange } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import { storedUsage, type StoredReadings } from '@/lib/points/stored-readings';
import { packProfile, type PackedProfile } from '@/lib/readings/pack';
import type { Profile } from '@/lib/readings/profile';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { timeBandsOf } from '@/lib/tariff/lookup';
import { db } from '../platform/db';
import type { Published } from '../decisions/published';
import { today } from '../platform/today';
import { listReadings } from './list-readings';
import { loadReadings } from './load-readings';

/** What a point's readings are priced under: its contracts, and its operator's decisions, oldest first. */
export interface Terms {
  history: Contract[];
  timeline: Published[];
}

export interface PointAnalysis {
  /** Absent where the chosen year has no readings. */
  analysis?: Analysis;
  /** The years that readings reach into, newest first; none for a point without readings. */
  years: number[];
  /** Absent for the latest twelve months. */
  year?: number;
  /** Offtake alone. */
  profile?: PackedProfile;
}

export const decisionsOf = (timeline: Published[]): Decision[] => timeline.map(({ decision }) => decision);

/** From the first day with consumption on file to the last. One meter reading alone measures nothing. */
export async function readingSpan(pointId: string): Promise<DayRange | undefined> {
  const { uploads, meterReadings } = await listReadings(pointId);
  const [first, last] = [meterReadings[0]?.day, meterReadings.at(-1)?.day];
  const between = first && last && first < last ? [addDays(first, 1), last] : [];
  const days = [...uploads.flatMap(({ from, to, holds }) => (holds === 'states' ? [] : [from, to])), ...between].sort();
  const [from, to] = [days[0], days.at(-1)];
  return from && to ? { from, to } : undefined;
}

function usageUnder(readings: StoredReadings, { history, timeline }: Terms): Usage[] {
  const decisions = decisionsOf(timeline);
  return storedUsage(readings, {
    ntHours: timeline[0]?.ntHours,
    ntHistory: timeline[0]?.ntHistory,
    timeBands: decisions.map(timeBandsOf).findLast(Boolean),
    cuts: [...history.map(({ from }) => from), ...decisions.map(({ validFrom }) => validFrom)],
  });
}

/** The readings of `days` and their usage; at an unmetered point without readings, just the months. */
export async function loadUsage(
  pointId: string,
  terms: Terms,
  days: DayRange,
): Promise<{ profile?: Profile; usage: Usage[] }> {
  const readings = await loadReadings(db, pointId, days);
  const usage = usageUnder(readings, terms);
  const unmetered = usage.length === 0 && unmeteredSpan(terms.history, today());
  const months = unmetered && overlap(unmetered, days);
  return { profile: readings.profile, usage: months ? splitByMonth(months) : usage };
}

/** A calendar year of an authorised point's readings, or their latest twelve months. `wanted` may come from the address. */
export async function analysePoint(pointId: string, terms: Terms, wanted?: string): Promise<PointAnalysis> {
  const span = (await readingSpan(pointId)) ?? unmeteredSpan(terms.history, today());
  if (!span) return { years: [] };
  const years = yearsOf(span);
  const year = years.find((candidate) => String(candidate) === wanted);
  const days = year ? yearRange(year) : yearUpTo(span.to);
  const decisions = decisionsOf(terms.timeline);
  const readings = await loadUsage(pointId, terms, daysToRead(decisions, terms.history, days));
  const analysis = analyse(decisions, terms.history, readings.usage, days);
  const shown = readings.profile && sliceProfile(readings.profile, spanOf(readings.profile, days));
  const offtake = shown?.channels.offtake;
  const profile = shown && offtake?.some((value) => value >= 0) ? { ...shown, channels: { offtake } } : undefined;
  return { analysis, years, year, profile: profile && packProfile(profile) };
}
