import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { month } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { evidenceOf } from './evidence';
import { remediesFor } from './remedies';

function billOf(input) {
  const request = parseInput(quoteRequestSchema, { decision: '0198/2021/E', ...input });
  const setting = { decision: shippedDecision(request.decision), request };
  return { setting, bill: quote(setting.decision, request) };
}

function remedies(input, later = []) {
  const { setting, bill } = billOf(input);
  const history = [{ from: '2021-01-01', rate: input.rate, point: setting.request.point }, ...later];
  const found = remediesFor(setting, bill, { today: '2021-04-10', history, decision: setting.decision });
  worded('sk', found);
  return worded('en', found).map(({ sentences }) => sentences.join(' '));
}

function evidence(input, kind) {
  const { setting, bill } = billOf(input);
  return evidenceOf(
    setting,
    bill.periods[0].lines.find((line) => line.kind === kind),
  );
}

const PLANT = { voltage: 'VN', mrkKw: '800', rk: { kw: '450', type: '12m' } };
const PEAK = { at: '2021-03-04T10:15', kw: '499.5' };
const plant = (usage) => ({ rate: 'X2', point: PLANT, usage: [month('2021-03', { kwh: 100_000, ...usage })] });
const shop = (usage, more = {}) => ({
  rate: 'C2-X3',
  point: { voltage: 'NN', metering: 'A', breaker: '3x25' },
  usage: [month('2021-03', { kwh: 1000, ...usage })],
  ...more,
});

describe('an overrun', () => {
  it('can be avoided by a lower peak, or by an RK that holds it, from a lawful day', () => {
    const [lower, raise] = remedies(plant({ peakKw: PEAK.kw, peaks: [PEAK] }));
    // 49.5 kW × 33.1939
    expect(lower).toContain('within 450 kW: that would have saved €1,643.10. The peak was 499.5 kW.');
    expect(lower).toContain('4 Mar 2021, 10:15');
    // 50 kW × 4.5545 more: 2,277.25 against 2,049.53.
    expect(raise).toContain('with an RK of 500 kW, this bill would have been €1,415.38 lower');
    expect(raise).toContain('costs €227.72 more');
    expect(raise).toContain('can start on 1 May 2021');
  });

  it('above MRK needs a larger connection', () => {
    expect(remedies(plant({ peakKw: 810 }))[1]).toContain('with an MRK and RK of 810 kW');
  });

  it('of a breaker names the smallest one that holds the peak', () => {
    // 3 × 25 A carry 16.45 kW and 3 × 32 A 21.06 kW. 7 A × 3 × 0.2202 more: 21.14 against 16.52.
    const raise = remedies(shop({ peakKw: 20 }))[1];
    expect(raise).toContain('with a 3 × 32 A breaker');
    expect(raise).toContain('costs €4.62 more');
  });

  it('is not met with a breaker that would have cost more than it', () => {
    expect(remedies(shop({ peakKw: '16.46' }))[1]).toMatch(/^Reserving more would not have helped/);
  });

  it('names the limit as the decision rounds it', () => {
    // 0107/2018/E 1.2.11 counts the 16.45 kW of 3 × 25 A as 16 kW.
    const input = shop({ peakKw: '16.3' }, { decision: '0107/2018/E', rate: 'C2' });
    const [lower, raise] = remedies(input);
    expect(lower).toContain('within 16 kW');
    expect(raise).toContain('3 × 32 A');
    expect(evidence(input, 'mrk-overrun').load).toEqual({ rkKw: undefined, mrkKw: '16', peaks: [] });
  });

  it('says so when the contract has been raised since', () => {
    const raised = { from: '2021-04-01', rate: 'X2', point: { ...PLANT, rk: { kw: '520', type: '12m' } } };
    const found = remedies(plant({ peakKw: 500 }), [raised]);
    expect(found[0]).toContain('From 1 Apr 2021 your contract reserves 520 kW');
    expect(found.join()).not.toContain('reserve more');
  });

  it('rests on its quarter-hour and the limits in force', () => {
    expect(evidence(plant({ peakKw: PEAK.kw, peaks: [PEAK] }), 'rk-overrun').load).toEqual({
      rkKw: '450',
      mrkKw: '800',
      peaks: [PEAK],
    });
  });

  it('by feeding in is not blamed on the offtake', () => {
    const input = shop({ peakKw: 15, supplyKwh: 50, supplyPeakKw: 3 }, { decision: '0107/2018/E', rate: 'C2' });
    expect(remedies(input)).toEqual([expect.stringContaining('without a producer’s connection contract')]);
    expect(evidence(input, 'mrk-overrun').load).toBeUndefined();
  });
});

describe('a power-factor surcharge', () => {
  const input = plant({ peakKw: 400, inductiveKvarh: 50_000 });

  it('shows the free row, and its own between its neighbours', () => {
    const { tg, rows } = evidence(input, 'power-factor').powerFactor;
    expect(tg).toBe('0.500');
    expect(rows.map(({ upTo, percent, applies, afterGap }) => [upTo, percent, applies, afterGap])).toEqual([
      ['0.346', '0', false, false],
      ['0.498', '15.79', false, true],
      ['0.526', '19.15', true, false],
      ['0.553', '22.58', false, false],
    ]);
  });

  it('is removed by capacitors sized for the peak', () => {
    // 19.15 % of (2,049.525 + 49.071 % of 977.60); 400 kW × (0.5 − 0.346) = 61.6 kVAr.
    expect(remedies(input)).toEqual([expect.stringMatching(/cos φ 0\.95 .* saved €484\.35\. About 62 kVAr/)]);
  });
});

it('prices a shift to NT, and notes capacity that stands idle', () => {
  const found = remedies(shop({ ntKwh: 400, peakKw: 5 }, { decision: '0107/2018/E', rate: 'C4' }));
  expect(found[0]).toContain('You pay for 16.5 kW of capacity, and the peak was 5 kW');
  // 0.1 MWh × (80.34 − 5.55)
  expect(found[1]).toMatch(/^Every 100 kWh that you move from VT to NT hours saves €7\.48/);
});

it('offers nothing where the bill has nothing to avoid', () => {
  expect(remedies(shop({ peakKw: 15 }))).toEqual([]);
});
