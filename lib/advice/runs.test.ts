import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { isRefusal } from '@/lib/core/refusal';
import { quoteTotal } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { STANDARD_AMPS } from '@/lib/tariff/breaker';
import { advised } from '@/test/advice';
import { month } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';

/** The rates open to any metered point, and whether an overrun is priced by its size. */
const DECISIONS = {
  '0107/2018/E': { rates: ['C1', 'C2', 'C3', 'C4', 'C5', 'C6'], overruns: true },
  '0276/2016/E': { rates: ['C1', 'C2', 'C3', 'C4', 'C5', 'C6'], overruns: false },
  '0375/2017/E': { rates: ['X3-C2'], overruns: true, inAmps: true },
  '0198/2021/E': { rates: ['C2-X3'], overruns: true, inAmps: true },
};
const KW_PER_AMP = { 1: 0.23 * 0.95, 3: Math.sqrt(3) * 0.4 * 0.95 };
const upTo = (most) => Array.from({ length: most }, (_, index) => index + 1);

function totalOf(request) {
  try {
    return quoteTotal(shippedDecision(request.decision), request).toNumber();
  } catch (error) {
    if (isRefusal(error)) return Infinity;
    throw error;
  }
}

const cases = fc.record({
  decision: fc.constantFrom(...Object.keys(DECISIONS)),
  phases: fc.constantFrom(1, 3, 3),
  amps: fc.constantFrom(16, 25, 45, 63),
  headroom: fc.constantFrom(0, 20),
  months: fc.array(
    fc.record({
      peakShare: fc.integer({ min: 5, max: 120 }),
      kwh: fc.integer({ min: 1, max: 9000 }),
      ntShare: fc.integer({ min: 0, max: 100 }),
      regime: fc.constantFrom(undefined, undefined, undefined, 'emergency', 'trial'),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

it(
  'equals a trial of every rate, breaker and RK on NN',
  () =>
    fc.assert(
      fc.property(cases, ({ decision, phases, amps, headroom, months }) => {
        const { rates, overruns, inAmps } = DECISIONS[decision];
        const usage = months.map(({ peakShare, kwh, ntShare, regime }, index) =>
          month(`2021-0${index + 1}`, {
            ...{ kwh, ntKwh: (kwh * ntShare) / 100, inductiveKvarh: kwh, regime },
            timeBands: { CP1: { kwh, inductiveKvarh: kwh } },
            peakKw: ((amps * KW_PER_AMP[phases] * peakShare) / 100).toFixed(3),
          }),
        );
        const point = { voltage: 'NN', metering: 'A', breaker: `${phases}x${amps}` };
        const request = parseInput(quoteRequestSchema, { decision, rate: rates[0], point, usage });
        const peak = Math.max(...usage.map(({ peakKw }) => Number(peakKw)));
        const fitting = STANDARD_AMPS.filter(
          (size) => (phases === 3 || size <= 63) && size * KW_PER_AMP[phases] >= peak * (1 + headroom / 100),
        );

        let cheapest = Infinity;
        for (const rate of rates)
          for (const size of [amps, ...fitting.filter((size) => size <= 250)]) {
            const agreed = [
              ...upTo(Math.min(60, Math.round(size * KW_PER_AMP[phases])))
                .filter((kw) => overruns || kw >= peak)
                .map((kw) => ({ kw: String(kw) })),
              ...upTo(inAmps ? Math.min(90, size) : 0).map((value) => ({ amps: String(value) })),
            ];
            for (const rk of [undefined, ...agreed]) {
              const tried = { ...request.point, breaker: `${phases}x${size}`, rk };
              cheapest = Math.min(cheapest, totalOf({ ...request, rate, point: tried }));
            }
          }

        const { best } = advised({ decision, point, usage, advice: { headroomPercent: headroom } });
        expect(Number(best.total)).toBe(cheapest);
        expect([amps, ...fitting]).toContain(Number(best.breaker.slice(2)));
      }),
      { seed: 5, numRuns: 20 },
    ),
  60_000,
);
