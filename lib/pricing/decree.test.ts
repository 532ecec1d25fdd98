import { describe, expect, it } from 'vitest';
import { advise } from '@/lib/advice/advise';
import { checkChange } from '@/lib/advice/check-change';
import { closingWindows } from '@/lib/advice/closing-windows';
import { compare } from '@/lib/advice/compare';
import { adviceRequestSchema } from '@/lib/advice/request';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { reduceProfile } from '@/lib/readings/reduce';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { draftDecisionSchema } from '@/lib/tariff/draft-schema';
import { decreeDecision } from '@/test/decree';
import { month, months, quotedUnder, refusalOf } from '@/test/pricing';
import { steadyProfile } from '@/test/steady-profile';
import { requestSchema } from './request';

const decision = decreeDecision();
const VN = { voltage: 'VN', mrkKw: '200', rk: { kw: '100', type: '12m' } };
const NN = { voltage: 'NN', metering: 'A', breaker: '3x100', mrkKw: '60' };
const compared = (point, usage) =>
  worded('en', compare(decision, parseInput(requestSchema, { decision: decision.number, point, usage })));
const standing = ({ options }, code) => options.find(({ rate }) => rate === code);

it('is a draft that the editor takes unchanged', () => {
  expect(draftDecisionSchema.parse(decision)).toEqual(decision);
});

it.each([
  [undefined, 'C2'],
  [['charging-station'], 'C12'],
  [['storage'], 'C13'],
])('gives a point with the uses %j rate %s', (uses, best) => {
  expect(compared({ ...NN, uses }, [month('2027-03', { kwh: 1000 })]).best.rate).toBe(best);
});

it('has 22 hours of NT without being told the hours, and says that they are assumed', () => {
  const usage = reduceProfile(steadyProfile('2027-04', 1), {});
  const { byKind, periods } = quotedUnder(decision, { rate: 'C8', point: NN, usage });
  // 30 days at 1 kW: 60 kWh in VT and 660 in NT.
  expect([byKind['energy-vt'], byKind['energy-nt']]).toEqual(['6.00', '6.60']);
  expect(periods[0].lines.at(-1).notes).toEqual([
    expect.stringContaining('Assumption: NT is 19:00–11:00 and 12:00–18:00'),
  ]);
});

describe('the utilisation test (§ 24(14)–(17))', () => {
  const point = { ...VN, uses: ['charging-station'] };
  const year = (kwh, name = 2027) => months(name, () => ({ kwh, peakKw: 90 }));
  const settled = (usage, more = {}, under = decision) => quotedUnder(under, { rate: 'X2-N', point, usage, ...more });
  const amount = (...args) => settled(...args).byKind['utilisation-settlement'];

  // 0.3 × 100 kW × 8,760 h is 262,800 kWh, or 21,900 a month. A month under X2 costs 400 € more for its RK and 1 ct a kWh less.
  it.each([
    ['up-to', 21_900, undefined],
    ['up-to', 22_000, '2160.00'],
    ['above', 21_900, '2172.00'],
    ['above', 22_000, undefined],
  ])('kept %s 0.3, settles %i kWh a month with %s', (side, kwh, expected) => {
    expect(amount(year(kwh), {}, decreeDecision(side))).toBe(expected);
  });

  it('counts 8,760 hours in a leap year too', () => expect(amount(year(21_950, 2028))).toBe('2166.00'));

  it('takes the year’s average RK, and shows its working', () => {
    const { periods } = settled(year(33_000), { changes: [{ from: '2027-07-01', rk: { kw: 200 } }] });
    // 4 € × (6 × 100 + 6 × 200 kW) − 396,000 kWh × 0.01
    expect(periods[11].lines.at(-1)).toMatchObject({ amount: '3240.00', source: { clause: 'I.n' } });
    expect(periods[11].lines.at(-1).steps[0]).toContain(
      '396,000 kWh ÷ (150 kW × 8,760 h) = 0.3014; the rate requires at most 0.3',
    );
  });

  it('tests a new station after its first whole year, together with the months before', () => {
    const [first, supplied] = [year(60_000).slice(10), { from: '2027-11-01' }];
    expect(settled(first, { supplied }).notes).toContainEqual(expect.stringContaining('first tested after'));
    // 360,000 kWh ÷ (100 kW × 426 days × 24) is 0.352, where 2028 alone has 0.274. 14 × 400 − 3,600.
    expect(amount([...first, ...year(20_000, 2028)], { supplied })).toBe('2000.00');
    expect(amount(year(20_000, 2028))).toBeUndefined();
  });

  it('is not failed by following advice', () => {
    const wide = { ...point, rk: { kw: '200', type: '12m' } };
    const request = parseInput(adviceRequestSchema, {
      decision: decision.number,
      rate: 'X2-N',
      point: wide,
      usage: year(25_000),
    });
    const { best, recommended } = advise(decision, request, '2028-01-20', []);
    // 300,000 kWh ÷ (0.3 × 8,760 h) is 114.2 kW, although the peak is 90.
    expect([best.rk.kw, best.total, recommended.rkPlan.at(-1).kw]).toEqual(['115', '7380.00', '115']);
  });

  it('decides whether the rate may be had', () => {
    const verdicts = [year(1000), year(22_000), year(1000).slice(1)].map(
      (usage) => standing(compared(point, usage), 'X2-N').eligibility,
    );
    expect(verdicts).toEqual(['eligible', 'ineligible', 'conditional']);
  });
});

describe('the seasonal settlement of the off-season (§ 23(3))', () => {
  // April to October take `high` kWh each, the other five months 1,000.
  const year = (high, peakKw, lowPeakKw) =>
    months(2027, (index) => (index >= 3 && index <= 9 ? { kwh: high, peakKw } : { kwh: 1000, peakKw: lowPeakKw }));
  const settled = (rate, point, usage) => quotedUnder(decision, { rate, point, usage }).periods[11].lines.at(-1);

  it('settles nothing from 80 %', () => expect(settled('X2-S', VN, year(2858, 150, 10)).kind).toBe('energy'));

  it('takes the year’s highest peak on VN', () => {
    // Five months of 150 kW × 7 + 10 €, less 20 + 30 € billed.
    const line = settled('X2-S', VN, year(2857, 150, 10));
    expect(line).toMatchObject({ kind: 'seasonal-settlement', amount: '5050.00' });
    expect(line.steps[1]).toContain('January 2027, February 2027, March 2027, November 2027 and December 2027');
  });

  it('takes at least half of MRK on NN, where RK may be 5 % of it', () => {
    // Five months of 30 kW × 1 + 30 €, less 0.30 + 40 € billed.
    expect(settled('C2-S', { ...NN, rk: { kw: 3 } }, year(2000, 50, 10)).amount).toBe('98.50');
    expect(refusalOf(() => settled('C2', { ...NN, rk: { kw: 29 } }, year(2000, 50, 10))).text).toContain('50 % of MRK');
  });

  it('is not for a register meter', () => {
    const result = compared({ ...NN, metering: 'C' }, [{ from: '2027-01-01', to: '2027-12-31', kwh: 1 }]);
    expect(standing(result, 'C2-S')).toMatchObject({
      eligibility: 'ineligible',
      reasons: [expect.stringContaining('type A or B')],
    });
  });

  it.each(['C2', 'X2-S'])('cannot fall back from X2-S to %s', (code) => {
    const spoilt = structuredClone(decision);
    spoilt.rates[2].charges[2].fallbackRate = code;
    expect(refusalOf(() => parseInput(decisionSchema, spoilt)).field).toBe('rates.2.charges.2.fallbackRate');
  });
});

describe('notice by the last working day (§ 23(7))', () => {
  const history = [{ from: '2027-05-01', rate: 'X2', point: { ...VN, rk: { kw: '100', type: '3m' } } }];

  // 31 July 2027 is a Saturday.
  it.each([
    ['2027-07-30', { lawful: true, askBy: '2027-07-30' }],
    ['2027-07-31', { lawful: false, earliest: '2027-09-01', askBy: '2027-08-31' }],
  ])('asked on %s for August', (today, expected) => {
    expect(checkChange(decision, { history, wanted: { rk: { kw: '120' } }, on: '2027-08-01', today })).toMatchObject(
      expected,
    );
  });

  it('closes the window on that day', () => {
    const askBy = (today) => closingWindows(decision, history, today, 100).map((window) => window.askBy);
    expect(['2027-07-30', '2027-07-31'].map(askBy)).toEqual([['2027-07-30'], ['2027-10-29']]);
  });
});
