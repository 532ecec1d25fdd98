import { advise } from '@/lib/advice/advise';
import { adviceRequestSchema } from '@/lib/advice/request';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { shippedDecision, shippedDecisions } from './shipped';

/** Advice on a raw request, in English. Wording it in Slovak too proves both catalogs. */
export function advised(input, today = '2021-12-10', decision = shippedDecision(input.decision)) {
  const advice = advise(decision, parseInput(adviceRequestSchema, input), today, shippedDecisions);
  worded('sk', advice);
  return worded('en', advice);
}

/** The request that quotes an offer's plan. */
export function withPlan({ advice, history, ...input }, { rate, rkPlan }) {
  const usage = input.usage.map((period) => {
    const { type, kw } = rkPlan.find(({ month }) => period.from.startsWith(month));
    return { ...period, rk: { type, kw } };
  });
  return { ...input, rate, usage };
}

/**
 * 0198/2021/E A.I.h read directly off a list of consecutive months, sharing nothing with the optimiser.
 * `longTerm` shortens the twelve-month term, so that a small case can outlive it.
 */
export function isLawful(months, { longTerm = 12, endsFree = true } = {}) {
  const mayLeave = (type, served) => (type === '12m' ? served >= 3 : type === '1m' || served % 3 === 0);
  const yearsOfReturn = new Set();
  let began = 0;
  for (let index = 1; index < months.length; index++) {
    const [before, now, served] = [months[index - 1], months[index], index - began];
    if (now.type !== before.type) {
      if (!mayLeave(before.type, served)) return false;
      const year = now.month.slice(0, 4);
      if (now.type === '12m' && yearsOfReturn.has(year)) return false;
      if (now.type === '12m') yearsOfReturn.add(year);
      began = index;
    } else if (Number(now.kw) < Number(before.kw)) {
      if (served % { '12m': longTerm, '3m': 3, '1m': 1 }[now.type] !== 0) return false;
      began = index;
    }
  }
  return !endsFree || mayLeave(months.at(-1).type, months.length - began);
}
