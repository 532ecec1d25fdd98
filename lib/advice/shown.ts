import type { Worded } from '@/lib/i18n/message';
import type { Advice, MonthPeaks, PlanMonth } from './result';

export type ShownAdvice = Worded<Advice>;
export type ShownStep = ShownAdvice['steps'][number];

/** The plan with neighbouring months of one type and value joined. `month` is a stretch's first. */
export function stretchesOf(plan: PlanMonth[]): (PlanMonth & { last: string })[] {
  const stretches: (PlanMonth & { last: string })[] = [];
  for (const entry of plan) {
    const before = stretches.at(-1);
    if (before?.type === entry.type && before.kw === entry.kw) before.last = entry.month;
    else stretches.push({ ...entry, last: entry.month });
  }
  return stretches;
}

/** The sum of savings that are shown in whole euros, so that the reader's own addition agrees with it. */
export function shownTotalOf(savings: { amount: string }[]): number {
  return savings.reduce((total, { amount }) => total + Math.round(Number(amount)), 0);
}

/** The notes that the recommendation does not show by itself. */
export function furtherNotesOf({ notes, recommended }: ShownAdvice): string[] {
  return notes.filter((note) => !recommended.notes.includes(note));
}

const MOST_PLACES = 5;

/** The months whose highest quarter-hours are known, and the places, from 1, that a table of them needs. */
export function peakTableOf({ peaks }: ShownAdvice): { months: MonthPeaks[]; places: number[] } {
  const months = peaks.filter(({ quarters }) => quarters.length > 0);
  const length = Math.min(MOST_PLACES, Math.max(0, ...months.map(({ quarters }) => quarters.length)));
  return { months, places: Array.from({ length }, (_, index) => index + 1) };
}
