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

const isAboutEqual = (a: string, b: string): boolean => round(dec(a), 0).eq(round(dec(b), 0));
const isNarrow = (amount: string, low: string, high: string): boolean =>
  ['2', dec(amount).div(100)].some((least) => dec(high).minus(low).lt(least));

/** A rare overrun can pull the mean to an end of its range, which then needs other words than "between". */
function savingWords({ expectedSaving: mean, savingLow: low, savingHigh: high }: Expected): Message[] {
  if (!mean || !low || !high || dec(mean).lte(0)) return [];
  const figures = { amount: aboutEuros(mean), low: aboutEuros(low), high: aboutEuros(high) };
  const mayLose = dec(low).lte('-0.5');
  if (isNarrow(mean, low, high)) return [msg('advice.odds.sure', figures)];
  if (isAboutEqual(mean, low)) return [msg('advice.odds.mostlyMore', figures)];
  if (isAboutEqual(mean, high)) return [msg(mayLose ? 'advice.odds.mostlyLoss' : 'advice.odds.mostlyLess', figures)];
  return [msg(mayLose ? 'advice.odds.mayLose' : 'advice.odds.saving', figures)];
}

/** The saving or the cost with its range, and the chance of an overrun. */
export function inPlainWords(expected: Expected & Pick<Recommendation, 'knownMonths'>, changes: boolean): Message[] {
  const { expectedTotal, low, high, overrunPercent: chance, presentOverrunPercent: now, knownMonths } = expected;
  const total = { amount: aboutEuros(expectedTotal), low: aboutEuros(low), high: aboutEuros(high) };
  const totalKey = isAboutEqual(expectedTotal, high) ? 'advice.odds.totalMostlyLess' : 'advice.odds.total';
  const overrun = (percent: string): Message =>
    changes && now !== null && tenthsOf(now) !== tenthsOf(percent)
      ? msg('advice.odds.overrunAgainst', { chance: chanceOf(percent), now: chanceOf(now) })
      : msg('advice.odds.overrun', { chance: chanceOf(percent) });
  return [
    ...(changes ? savingWords(expected) : []),
    ...(knownMonths === 12 && !isAboutEqual(low, high) ? [msg(totalKey, total)] : []),
    ...(chance === null ? [] : [overrun(chance)]),
  ];
}
