import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, addMonths } from '@/lib/core/calendar';
import { applyChange } from '@/lib/points/contracts';
import { advised, isLawful } from '@/test/advice';
import { month, quoted } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { checkChange } from '../check-change';

const RUNS = { seed: 14, numRuns: 40 };
const between = (min, max) => fc.integer({ min, max });

/** Up to two years of peaks that wander, jump and now and then lack a month. */
const readings = (most) =>
  fc
    .record({
      levels: fc.array(between(1, most), { minLength: 1, maxLength: 4 }),
      noise: fc.array(between(85, 115), { minLength: 6, maxLength: 24, size: 'max' }),
      gap: between(0, 40),
    })
    .map(({ levels, noise, gap }) =>
      noise.flatMap((percent, index) => {
        const peakKw = (levels[Math.floor(index / 3) % levels.length] * percent) / 100;
        return index === gap
          ? []
          : [month(addMonths('2026-12', index - noise.length), { peakKw, kwh: Math.round(peakKw * 200) })];
      }),
    );

/** Each step is allowed on its day after those before it, and together they make the plan. */
function expectLawfulSteps(input, { steps, recommended }, today) {
  const history = [...input.history];
  for (const { change: wanted, on, askBy } of steps) {
    expect(checkChange(shippedDecision(input.decision), { history, wanted, on, today })).toMatchObject({
      lawful: true,
      askBy,
    });
    history.push(applyChange(history.at(-1), on, wanted));
  }
  for (const entry of recommended.rkPlan) {
    const { rate, point } = history.findLast(({ from }) => from <= `${entry.month}-16`);
    if (point.rk) expect(point.rk.amps ?? point.rk.kw).toBe(entry.amps ?? entry.kw);
    // Pricing refuses an RK outside its limits.
    quoted({ decision: input.decision, rate, point, usage: [month(entry.month, { kwh: 0, ntKwh: 0 })] });
  }
  return history;
}

it(
  'every plan on VN keeps to A.I.g and A.I.h, from any contract',
  () =>
    fc.assert(
      fc.property(
        fc.record({
          usage: readings(1100),
          kw: between(200, 1000),
          type: fc.constantFrom('12m', '3m', '1m'),
          age: between(0, 14),
          ahead: between(0, 11),
        }),
        ({ usage, kw, type, age, ahead }) => {
          const startMonth = addMonths('2027-01', ahead);
          const point = { voltage: 'VN', mrkKw: '1000', rk: { kw: String(kw), type } };
          const input = { decision: '0198/2021/E', rate: 'X2', point, usage, advice: { startMonth } };
          if (age === 0) {
            const { rkPlan } = advised(input).recommended;
            expect([rkPlan.length, isLawful(rkPlan)]).toEqual([12, true]);
            return;
          }
          const history = [{ from: `${addMonths(startMonth, -age)}-01`, rate: 'X2', point }];
          const advice = advised({ ...input, history });
          expectLawfulSteps({ ...input, history }, advice, addDays(`${startMonth}-01`, -1));
          const served = Array.from({ length: age }, (_, index) => ({
            month: addMonths(startMonth, index - age),
            type,
            kw,
          }));
          if (advice.recommended.rate === 'X2')
            expect(isLawful([...served, ...advice.recommended.rkPlan], { endsFree: false })).toBe(true);
        },
      ),
      RUNS,
    ),
  60_000,
);

it(
  'every plan on NN keeps to its decision’s locks, and lowers nothing without a whole year',
  () =>
    fc.assert(
      fc.property(
        fc.record({
          usage: readings(90),
          rate: fc.constantFrom(
            ['0375/2017/E', 'X3-C2'],
            ['0198/2021/E', 'C2-X3'],
            ['0107/2018/E', 'C2'],
            ['0276/2016/E', 'C3'],
          ),
          kw: fc.option(between(30, 100), { nil: undefined }),
          age: between(1, 20),
        }),
        ({ usage, rate: [decision, rate], kw, age }) => {
          const point = { voltage: 'NN', metering: 'A', breaker: '3x160', rk: kw && { kw: String(kw) } };
          const history = [
            { from: '2020-01-01', rate, point: { ...point, breaker: '3x200', rk: undefined } },
            { from: `${addMonths('2027-01', -age)}-01`, rate, point },
          ];
          const input = { decision, rate, point, usage, history };
          const advice = advised(input, '2026-12-20');
          const last = expectLawfulSteps(input, advice, '2026-12-20').at(-1);
          if (advice.recommended.knownMonths < 12)
            expect(Number(last.point.breaker.slice(2))).toBeGreaterThanOrEqual(160);
        },
      ),
      RUNS,
    ),
  60_000,
);
