import { addDays, addMonths, type Day } from '@/lib/core/calendar';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { Decision } from '@/lib/tariff/decision';
import { rateAskBy, rateRenewal, rateSince, rkAskBy } from './change-locks';
import { rkStanding } from './history';
import { hasEnded, monthsUntil } from './rk-term';

/** A chance to change something, which the contract's silent renewal takes away for months. */
export interface ChangeWindow {
  kind: 'rate' | 'rk';
  askBy: Day;
  /** When the next term begins. */
  on: Day;
  clause: string;
  message: Message;
}

function rateWindow({ changeRules: { rate } }: Decision, history: Contract[], today: Day): ChangeWindow[] {
  const since = rateSince(history);
  if (!rate?.renews || !since) return [];
  const { clause, lockMonths: months } = rate;
  let on = rateRenewal(since, months, today);
  while (rateAskBy(rate, on) < today) on = rateRenewal(since, months, addDays(on, 1));
  const askBy = rateAskBy(rate, on);
  const message = msg('advice.window.rate', { askBy: asDay(askBy), day: asDay(on), months, clause });
  return [{ kind: 'rate', askBy, on, clause, message }];
}

function rkWindow({ changeRules }: Decision, history: Contract[], today: Day): ChangeWindow[] {
  const { rkTerms } = changeRules;
  // After a month's last working day it may be too late for the next month.
  const next = addMonths(today, rkAskBy(changeRules, `${addMonths(today, 1)}-01`) < today ? 2 : 1);
  const standing = history.at(-1)?.point.voltage === 'NN' ? undefined : rkStanding(history, next);
  if (!rkTerms || !standing) return [];
  const { months } = rkTerms.terms[standing.type];
  // A one-month term ends every month, so no chance is lost.
  if (months === 1) return [];
  const on = `${addMonths(next, monthsUntil(hasEnded, rkTerms, standing))}-01`;
  const [askBy, { clause }] = [rkAskBy(changeRules, on), rkTerms];
  const message = msg('advice.window.rk', { askBy: asDay(askBy), day: asDay(on), months, clause });
  return [{ kind: 'rk', askBy, on, clause, message }];
}

/** The windows whose last day to ask falls within so many days of `today`, soonest first. */
export function closingWindows(decision: Decision, history: Contract[], today: Day, days = 45): ChangeWindow[] {
  return [...rateWindow(decision, history, today), ...rkWindow(decision, history, today)]
    .filter(({ askBy }) => askBy <= addDays(today, days))
    .sort((a, b) => a.askBy.localeCompare(b.askBy));
}
