import { dec, round, type DecimalValue } from '@/lib/core/decimal';
import { asMonth, asNumber, msg, type Formatted, type Message } from '@/lib/i18n/message';
import type { Expected, Recommendation } from '../result';

/** An estimate is spoken in whole euros. */
export const aboutEuros = (amount: DecimalValue): Formatted => asNumber(round(dec(amount).abs(), 0));

export const spanOf = (knownMonths: number): Message =>
  knownMonths < 12 ? msg('advice.headline.months', { months: knownMonths }) : msg('advice.headline.year');

export const outlookOf = ({ from, to }: Pick<Recommendation, 'from' | 'to'>): Message =>
  msg('advice.step.planned', { from: asMonth(from), to: asMonth(to) });

const tenthsOf = (percent: string): number => Math.round(Number(percent) / 10);

function chanceOf(percent: string): Message {
  const years = tenthsOf(percent);
  return years === 0
    ? msg('advice.odds.rarely')
    : years === 10
      ? msg('advice.odds.always')
      : msg('advice.odds.years', { years });
}

function savingWords({ expectedSaving, savingLow, savingHigh }: Expected): Message[] {
  if (!expectedSaving || !savingLow || !savingHigh || dec(expectedSaving).lte(0)) return [];
  const figures = { amount: aboutEuros(expectedSaving), low: aboutEuros(savingLow), high: aboutEuros(savingHigh) };
  if (dec(savingHigh).minus(savingLow).lt(dec(expectedSaving).div(100))) return [msg('advice.odds.sure', figures)];
  return [msg(dec(savingLow).lte('-0.5') ? 'advice.odds.mayLose' : 'advice.odds.saving', figures)];
}

/** The saving or the cost with its range, and the chance of an overrun. */
export function inPlainWords(expected: Expected & Pick<Recommendation, 'knownMonths'>, changes: boolean): Message[] {
  const { expectedTotal, low, high, overrunPercent: chance, presentOverrunPercent: now, knownMonths } = expected;
  const total = { amount: aboutEuros(expectedTotal), low: aboutEuros(low), high: aboutEuros(high) };
  const overrun = (percent: string): Message =>
    changes && now !== null && tenthsOf(now) !== tenthsOf(percent)
      ? msg('advice.odds.overrunAgainst', { chance: chanceOf(percent), now: chanceOf(now) })
      : msg('advice.odds.overrun', { chance: chanceOf(percent) });
  return [
    ...(changes ? savingWords(expected) : []),
    ...(knownMonths === 12 && low !== high ? [msg('advice.odds.total', total)] : []),
    ...(chance === null ? [] : [overrun(chance)]),
  ];
}
