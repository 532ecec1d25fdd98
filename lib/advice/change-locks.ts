import { addDays, addMonths, monthOf, yearOf, type Day } from '@/lib/core/calendar';
import { lastWorkingDayBefore } from '@/lib/core/working-days';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { ChangeRules } from '@/lib/tariff/change-rules';
import { daysOfChange, isLowered, isRetyped, monthsAfter, rkKwOf, rkStanding, rkTypeOf } from './history';
import { canLeave, hasEnded, monthsUntil } from './rk-term';

/** A change from the last contract of a history to a new one. */
export interface Move {
  history: Contract[];
  before: Contract;
  after: Contract;
  /** Whether the new rate prices RK by term. */
  hasTerms: boolean;
}

/** Why a day will not do, and the first later day that this rule would allow. */
export interface Lock {
  clause: string | null;
  message: Message;
  notBefore: Day;
}

/** The last day on which a change can be asked for. */
export interface Deadline {
  clause: string | null;
  askBy: Day;
}

const nextMonth = (day: Day, months = 1): Day => `${addMonths(day, months)}-01`;
const nextYear = (day: Day): Day => `${yearOf(day) + 1}-01-01`;
const isRateChanged = (before: Contract, after: Contract): boolean => before.rate !== after.rate;
const isRkChanged = (before: Contract, after: Contract): boolean => !rkKwOf(before.point).eq(rkKwOf(after.point));

/** An RK changed by agreement, not as the mere result of another breaker. */
export const isRkAgreed = ({ before, after }: Move): boolean =>
  Boolean(before.point.rk ?? after.point.rk) && (isRkChanged(before, after) || isRetyped(before, after));

export const rateSince = (history: Contract[]): Day | undefined =>
  daysOfChange(history, isRateChanged).at(-1) ?? history[0]?.from;

/** The first day, from `day` on, on which a new term of a renewing rate begins. */
export function rateRenewal(since: Day, termMonths: number, day: Day): Day {
  let terms = 1;
  while (monthsAfter(since, terms * termMonths) < day) terms++;
  return monthsAfter(since, terms * termMonths);
}

/** A renewing rate's notice counts back from the last day of its term (0198/2021/E A.I.d). */
export const rateAskBy = ({ noticeDays, renews }: NonNullable<ChangeRules['rate']>, on: Day): Day =>
  addDays(on, noticeDays ? -noticeDays - Number(Boolean(renews)) : -1);

/** The last day to ask for an RK that holds from the first day of a month. */
export const rkAskBy = ({ rkNotice }: ChangeRules, on: Day): Day =>
  rkNotice?.lastWorkingDay ? lastWorkingDayBefore(on) : addDays(on, -1);

function rateLock({ rate }: ChangeRules, { history, before, after }: Move, on: Day): Lock[] {
  const since = rateSince(history);
  if (!rate || !since || (rate.liftedByNewBreaker && before.point.breaker !== after.point.breaker)) return [];
  const { clause, lockMonths: months, renews } = rate;
  const notBefore = renews ? rateRenewal(since, months, on) : monthsAfter(since, months);
  const figures = { clause, months, since: asDay(since), day: asDay(notBefore) };
  return [{ clause, notBefore, message: msg(renews ? 'advice.lock.rateRenews' : 'advice.lock.rate', figures) }];
}

function entryLocks({ rateEntries = [] }: ChangeRules, { history, before, after }: Move, on: Day): Lock[] {
  return rateEntries.flatMap(({ rate, clause, timesPerYear: times }): Lock[] => {
    if (before.rate === rate) {
      const notBefore = on.endsWith('-01-01') ? on : nextYear(on);
      return [{ clause, notBefore, message: msg('advice.lock.stay', { rate, clause }) }];
    }
    if (after.rate !== rate) return [];
    const entries = daysOfChange(history, (a, b) => a.rate !== rate && b.rate === rate);
    if (entries.filter((day) => yearOf(day) === yearOf(on)).length < times) return firstOfMonth(clause, on);
    return [{ clause, notBefore: nextYear(on), message: msg('advice.lock.entries', { rate, times, clause }) }];
  });
}

function firstOfMonth(clause: string, on: Day): Lock[] {
  return on.endsWith('-01')
    ? []
    : [{ clause, notBefore: nextMonth(on), message: msg('advice.lock.first', { clause }) }];
}

function nnRkLock({ nnRk }: ChangeRules, { history, before, after }: Move): Lock[] {
  const agreedRaise = nnRk?.locksAgreedRaise && before.point.rk?.kw && isRkChanged(before, after);
  if (!nnRk || !(isLowered(before, after) || agreedRaise)) return [];
  const { clause, lockMonths: months } = nnRk;
  const since =
    nnRk.since === 'last-decrease'
      ? daysOfChange(history, isLowered).at(-1)
      : (daysOfChange(history, isRkChanged).at(-1) ?? history[0]?.from);
  if (!since) return [];
  const notBefore = monthsAfter(since, months);
  const figures = { clause, months, since: asDay(since), day: asDay(notBefore) };
  return [{ clause, notBefore, message: msg(`advice.lock.${nnRk.since}`, figures) }];
}

function termLocks({ rkTerms: rules }: ChangeRules, { history, before, after }: Move, on: Day): Lock[] {
  const standing = rkStanding(history, monthOf(on));
  const retyped = isRetyped(before, after);
  if (!rules || !standing || !(retyped || isLowered(before, after))) return [];
  const { clause, changesTo12mPerYear: times } = rules;
  const notBefore = nextMonth(on, monthsUntil(retyped ? canLeave : hasEnded, rules, standing));
  const figures = { clause, type: msg(`tariff.rkType.${standing.type}`), day: asDay(notBefore) };
  const locks = [{ clause, notBefore, message: msg(retyped ? 'advice.lock.leave' : 'advice.lock.lower', figures) }];
  if (retyped && rkTypeOf(after.point) === '12m' && standing.changesTo12m >= times)
    locks.push({ clause, notBefore: nextYear(on), message: msg('advice.lock.to12m', { clause, times }) });
  return locks;
}

export function deadlineOf(rules: ChangeRules, move: Move, on: Day): Deadline {
  const deadlines: Deadline[] = [];
  if (isRateChanged(move.before, move.after)) {
    const entry = rules.rateEntries?.find(({ rate }) => rate === move.after.rate);
    if (entry)
      deadlines.push({
        clause: entry.clause,
        askBy: `${addMonths(on, -1)}-${String(entry.askByDay).padStart(2, '0')}`,
      });
    if (rules.rate?.noticeDays) deadlines.push({ clause: rules.rate.clause, askBy: rateAskBy(rules.rate, on) });
  }
  if (rules.rkNotice && isRkAgreed(move))
    deadlines.push({ clause: rules.rkNotice.clause, askBy: rkAskBy(rules, nextMonth(on, 0)) });
  return deadlines.sort((a, b) => a.askBy.localeCompare(b.askBy))[0] ?? { clause: null, askBy: addDays(on, -1) };
}

function noticeLock(rules: ChangeRules, move: Move, on: Day, today: Day): Lock[] {
  const { clause, askBy } = deadlineOf(rules, move, on);
  if (askBy >= today) return [];
  let notBefore = addDays(today, 1);
  while (deadlineOf(rules, move, notBefore).askBy < today) notBefore = addDays(notBefore, 1);
  const message =
    clause && on > today ? msg('advice.lock.notice', { clause, askBy: asDay(askBy) }) : msg('advice.lock.past');
  return [{ clause: on > today ? clause : null, notBefore, message }];
}

/** Every rule that stands against making `move` on a day, for a request filed `today`. */
export function locksOn(rules: ChangeRules, move: Move, on: Day, today: Day): Lock[] {
  const { history, before, after } = move;
  const locks = noticeLock(rules, move, on, today);
  if (history.length > 0 && on <= before.from) {
    const message = msg('advice.lock.later', { day: asDay(before.from) });
    return [...locks, { clause: null, notBefore: addDays(before.from, 1), message }];
  }
  if (after.point.voltage === 'NN') locks.push(...nnRkLock(rules, move));
  // A new rate brings a new RK agreement, from whichever day the rate starts.
  if (isRateChanged(before, after)) locks.push(...rateLock(rules, move, on), ...entryLocks(rules, move, on));
  else if (isRkAgreed(move)) {
    const monthly = rules.rkNotice ?? (move.hasTerms ? rules.rkTerms : undefined);
    if (monthly) locks.push(...firstOfMonth(monthly.clause, on));
    if (after.point.voltage !== 'NN') locks.push(...termLocks(rules, move, on));
  }
  return locks.filter(({ notBefore }) => notBefore > on);
}
