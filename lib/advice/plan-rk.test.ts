import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addMonths, monthRange } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { advised, isLawful, withPlan } from '@/test/advice';
import { shippedDecision } from '@/test/shipped';

const TYPES = ['12m', '3m', '1m'];
const toCents = (euros) => Math.round(Number(euros) * 100);
const quoteOf = (decision, input) => quote(decision, parseInput(quoteRequestSchema, input));

/** The shipped decision, or one whose prices are so small that rounding to cents decides between plans. */
function decisionFor({ longTerm, tinyPrices }) {
  const decision = structuredClone(shippedDecision('0198/2021/E'));
  decision.changeRules.rkTerms.terms['12m'].months = longTerm;
  decision.rates = decision.rates.filter(({ code }) => code === 'X2');
  if (!tinyPrices) return decision;
  const [yearly, quarterly, monthly, overrun] = tinyPrices.map((price) => (price / 10_000).toFixed(4));
  decision.rates[0].charges[0].perKw = { '12m': yearly, '3m': quarterly, '1m': monthly };
  decision.sharedCharges.find(({ charge }) => charge.rk).charge.rk.price = overrun;
  return decision;
}

const cases = ({ mrk, months, past }) =>
  fc.record({
    mrk: fc.integer(mrk),
    firstMonth: fc.integer({ min: 0, max: 11 }),
    longTerm: fc.constantFrom(4, 5, 12),
    tinyPrices: fc.option(fc.array(fc.integer({ min: 5, max: 150 }), { minLength: 4, maxLength: 4 }), { freq: 2 }),
    partMonths: fc.boolean(),
    producerShare: fc.option(fc.integer({ min: 50, max: 300 }), { freq: 2 }),
    past: fc.array(fc.record({ type: fc.constantFrom(...TYPES), high: fc.boolean() }), { maxLength: past }),
    months: fc.array(
      fc.record({
        peakShare: fc.integer({ min: 0, max: 1100 }),
        kwh: fc.integer({ min: 0, max: 500 }),
        tg: fc.constantFrom(0, 0.4, 0.9, 2),
        regime: fc.constantFrom(...Array(6).fill(undefined), 'trial', 'emergency'),
      }),
      { ...months, size: 'max' },
    ),
  });

function build(drawn) {
  const { mrk, partMonths, producerShare } = drawn;
  const nameOf = (index) => addMonths('2021-01', drawn.firstMonth + index);
  const point = { voltage: 'VN', mrkKw: String(mrk) };
  const usage = drawn.months.map(({ peakShare, kwh, tg, regime }, index) => ({
    ...monthRange(nameOf(index)),
    ...(partMonths && index === 0 && { from: `${nameOf(0)}-20` }),
    ...{ kwh, inductiveKvarh: kwh * tg, peakKw: (mrk * peakShare) / 1000, regime },
  }));
  const past = drawn.past.map(({ type, high }, index) => ({
    month: nameOf(index - drawn.past.length),
    type,
    kw: String(high ? mrk : Math.ceil(mrk / 2)),
  }));
  const history = past.map(({ month, ...rk }) => ({ from: `${month}-01`, rate: 'X2', point: { ...point, rk } }));
  const producer = producerShare ? { connection: 'shared', installedKw: (mrk * producerShare) / 100 } : undefined;
  const input = { decision: '0198/2021/E', point: { ...point, producer }, usage };
  const decision = decisionFor(drawn);

  const choices = usage.map(() => []);
  for (const type of TYPES)
    for (let kw = Math.ceil(mrk / 5); kw <= mrk; kw++) {
      const { periods } = quoteOf(decision, { ...input, rate: 'X2', point: { ...input.point, rk: { kw, type } } });
      periods.forEach(({ total }, index) =>
        choices[index].push({ month: nameOf(index), type, kw, cents: toCents(total) }),
      );
    }
  return { input, decision, past, history, choices };
}

/** Tries every plan. Plans that `keyOf` cannot tell apart have the same future, so only the cheapest is kept. */
function cheapestOf(choices, past, longTerm, keyOf = undefined) {
  let plans = [{ months: past, cents: 0 }];
  for (const month of choices) {
    const longer = new Map();
    for (const plan of plans)
      for (const choice of month) {
        const next = { months: [...plan.months, choice], cents: plan.cents + choice.cents };
        if (!isLawful(next.months, { longTerm, endsFree: false })) continue;
        const key = keyOf?.(next.months) ?? longer.size;
        if (!(longer.get(key)?.cents <= next.cents)) longer.set(key, next);
      }
    plans = [...longer.values()];
  }
  const free = plans.filter(({ months }) => isLawful(months, { longTerm }));
  const least = (list) => list.reduce((best, { cents }) => Math.min(best, cents), Infinity);
  return { cents: least(free.length > 0 ? free : plans), endsFree: free.length > 0, free, least };
}

function check(drawn, keyOf = undefined) {
  const { longTerm } = drawn;
  const { input, decision, past, history, choices } = build(drawn);
  fc.pre(past.length === 0 || isLawful(past, { longTerm, endsFree: false }));
  const advice = advised({ ...input, history }, undefined, decision);
  const expected = cheapestOf(choices, past, longTerm, keyOf);
  expect(toCents(advice.best.total)).toBe(expected.cents);
  for (const offer of [advice.best, advice.simple, advice.safe].filter(Boolean)) {
    const endsFree = offer !== advice.safe ? expected.endsFree : past.length === 0;
    expect(isLawful([...past, ...offer.rkPlan], { longTerm, endsFree })).toBe(true);
    expect(quoteOf(decision, withPlan(input, offer)).total).toBe(offer.total);
  }
  return { advice, expected, own: (plan) => plan.months.slice(past.length), input };
}

it(
  'equals brute force on small cases, and so do the simple and the safe plan',
  () =>
    fc.assert(
      fc.property(cases({ mrk: { min: 2, max: 4 }, months: { minLength: 1, maxLength: 5 }, past: 4 }), (drawn) => {
        const { advice, expected, own, input } = check(drawn);
        const cheapest = (allows) => expected.least(expected.free.filter((plan) => own(plan).every(allows)));
        const simple = cheapest(({ type, kw }, _, [first]) => type === first.type && kw === first.kw);
        expect(advice.simple ? toCents(advice.simple.total) : Infinity).toBe(simple);
        const safe = cheapest(({ kw }, index) => kw >= Math.min(drawn.mrk, input.usage[index].peakKw * 1.1 - 1e-9));
        if (safe < Infinity) expect(toCents(advice.safe.total)).toBe(safe);
      }),
      { seed: 5, numRuns: 50 },
    ),
  60_000,
);

/** The last choice, the months since the type changed or the value fell, and whether this year has had its return. */
function futureOf(months) {
  const last = months.at(-1);
  const isRetyped = (index) => index > 0 && months[index].type !== months[index - 1].type;
  const began = months.findLastIndex(
    ({ kw }, index) => index === 0 || isRetyped(index) || kw < Number(months[index - 1].kw),
  );
  const returned = months.some(
    ({ type, month }, index) => isRetyped(index) && type === '12m' && month.slice(0, 4) === last.month.slice(0, 4),
  );
  return [last.type, last.kw, began, returned].join();
}

it(
  'equals a search of every kW of a wider range',
  () =>
    fc.assert(
      fc.property(
        cases({ mrk: { min: 15, max: 30 }, months: { minLength: 3, maxLength: 6 }, past: 2 }),
        (drawn) => void check(drawn, futureOf),
      ),
      { seed: 5, numRuns: 15 },
    ),
  60_000,
);

it(
  'equals a search of every kW over several calendar years',
  () =>
    fc.assert(
      fc.property(
        cases({ mrk: { min: 3, max: 6 }, months: { minLength: 13, maxLength: 26 }, past: 2 }),
        (drawn) => void check(drawn, futureOf),
      ),
      { seed: 5, numRuns: 10 },
    ),
  60_000,
);

it('finds a value between the peaks where rounding makes it the cheapest', () => {
  // One overrun costs what three months of RK do, so that all values between the two peaks tie before rounding.
  const months = [900, 300, 300].map((peakShare) => ({ peakShare, kwh: 0, tg: 0 }));
  const values = [37, 53, 71, 113, 131].map((price) => {
    const tinyPrices = [price, 900, 900, 3 * price];
    const { advice } = check({ mrk: 30, firstMonth: 0, longTerm: 12, tinyPrices, past: [], months }, futureOf);
    return Number(advice.best.rk.kw);
  });
  expect(values.filter((kw) => kw > 10 && kw < 27)).not.toEqual([]);
});
