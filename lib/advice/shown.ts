import type { Worded } from '@/lib/i18n/message';
import type { Advice, MonthPeaks, Offer, PlanMonth, Route } from './result';

export type ShownAdvice = Worded<Advice>;
export type Choice = Worded<Offer & Route> & { name: 'best' | 'simple' | 'safe' | 'sameBreaker' };

const signatureOf = ({ rate, breaker, rkPlan }: Worded<Offer>): string => JSON.stringify([rate, breaker, rkPlan]);

/** The best offer and those of its alternatives that differ from it and from each other. */
export function choicesOf({ best, steps, stepNotes, outlook, ...advice }: ShownAdvice): Choice[] {
  const choices: Choice[] = [{ ...best, steps, stepNotes, outlook, name: 'best' }];
  for (const name of ['safe', 'simple', 'sameBreaker'] as const) {
    const offer = advice[name];
    if (offer && choices.every((choice) => signatureOf(choice) !== signatureOf(offer)))
      choices.push({ ...offer, name });
  }
  return choices;
}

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

/** The savings beside the set-up that this advice has looked into. */
export function otherSavingsOf(advice: ShownAdvice): {
  name: 'compensation' | 'reactiveSupply' | 'ntShift';
  saving: string | null;
  text: string;
}[] {
  return (['compensation', 'reactiveSupply', 'ntShift'] as const).flatMap((name) => {
    const found = advice[name];
    return found ? [{ name, text: found.text, saving: Number(found.saving) > 0 ? found.saving : null }] : [];
  });
}

const MOST_PLACES = 5;

/** The months whose highest quarter-hours are known, and the places, from 1, that a table of them needs. */
export function peakTableOf({ peaks }: ShownAdvice): { months: MonthPeaks[]; places: number[] } {
  const months = peaks.filter(({ quarters }) => quarters.length > 0);
  const length = Math.min(MOST_PLACES, Math.max(0, ...months.map(({ quarters }) => quarters.length)));
  return { months, places: Array.from({ length }, (_, index) => index + 1) };
}
