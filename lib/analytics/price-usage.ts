import { extentOf, overlap, yearOf, type Day, type DayRange } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import { asDay, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { contractOn, termsDuring, type Contract } from '@/lib/points/contracts';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { quote } from '@/lib/pricing/quote';
import type { Point } from '@/lib/pricing/request';
import type { QuotePeriod } from '@/lib/pricing/result';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { decisionOn, isInForce } from './decision-on';

export interface Cost extends QuotePeriod {
  /** No decision was in force on some of its days, so the nearest one priced them. */
  whatIf: boolean;
}

export interface Unpriced extends DayRange {
  reasons: Message[];
}

export interface PricedUsage {
  costs: Cost[];
  unpriced: Unpriced[];
  notes: Message[];
}

const joined = (parts: PricedUsage[]): PricedUsage => ({
  costs: parts.flatMap(({ costs }) => costs),
  unpriced: parts.flatMap(({ unpriced }) => unpriced),
  notes: uniqueMessages(parts.flatMap(({ notes }) => notes)),
});

/** One quote holds a calendar year at most, and only such changes as a request can state. */
function runsOf(history: Contract[], usage: Usage[]): Usage[][] {
  const keyOf = ({ from }: Usage): string => {
    const { breaker, mrkKw, rk, ...steady }: Partial<Point> = contractOn(history, from)?.point ?? {};
    return JSON.stringify([yearOf(from), steady, Boolean(mrkKw)]);
  };
  const runs: Usage[][] = [];
  for (const [index, period] of usage.entries()) {
    const before = usage[index - 1];
    if (before && keyOf(before) === keyOf(period)) runs.at(-1)?.push(period);
    else runs.push([period]);
  }
  return runs;
}

function priceRun(timeline: Decision[], history: Contract[], periods: Usage[]): PricedUsage {
  const days = extentOf(periods);
  const [decision, terms] = [decisionOn(timeline, days.from), termsDuring(history, days)];
  const refused = (reasons: Message[]): PricedUsage => ({ costs: [], unpriced: [{ ...days, reasons }], notes: [] });
  if (!decision || !terms) return refused([msg(decision ? 'points.cost.noContract' : 'points.cost.noDecision')]);
  const later = timeline.filter(({ validFrom }) => days.from < validFrom && validFrom <= days.to);
  const changes = [...terms.changes, ...later.map(({ validFrom, number }) => ({ from: validFrom, decision: number }))];
  const usage = toBillingPeriods(periods, terms.point);
  try {
    const priced = quote(decision, { ...terms, decision: decision.number, usage, changes }, timeline);
    const costs = priced.periods.map((period) => ({
      ...period,
      whatIf: !period.lines.every(({ from, to }) => timeline.some((candidate) => isInForce(candidate, from, to))),
    }));
    return { costs, unpriced: [], notes: priced.notes };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // One month that cannot be priced must not hide the others.
    if (usage.length > 1) return joined(usage.map((period) => priceRun(timeline, history, [period])));
    return refused(error.problems.map(({ message }) => message));
  }
}

/** Neighbours that fail for the same reasons are reported once. */
function grouped(unpriced: Unpriced[], costs: Cost[]): Unpriced[] {
  const groups: Unpriced[] = [];
  for (const entry of unpriced) {
    const last = groups.at(-1);
    const between = last && costs.some((cost) => overlap(cost, { from: last.from, to: entry.to }));
    if (last && !between && JSON.stringify(last.reasons) === JSON.stringify(entry.reasons)) last.to = entry.to;
    else groups.push({ ...entry });
  }
  return groups;
}

/** The history with its first contract reaching back to `day`. */
export function reachingBack([first, ...rest]: Contract[], day: Day): Contract[] {
  return first ? [{ ...first, from: first.from < day ? first.from : day }, ...rest] : [];
}

/** Each billing period under the contract and the decision of its own days. `usage` is oldest first. */
export function priceUsage(timeline: Decision[], history: Contract[], usage: Usage[]): PricedUsage {
  const [since, start] = [history[0]?.from, usage[0]?.from];
  const extended = start ? reachingBack(history, start) : history;
  const { costs, unpriced, notes } = joined(runsOf(extended, usage).map((run) => priceRun(timeline, extended, run)));
  const early = since && start && start < since ? [msg('points.cost.beforeContract', { day: asDay(since) })] : [];
  return { costs, unpriced: grouped(unpriced, costs), notes: [...early, ...notes] };
}
