import { describe, expect, it } from 'vitest';
import { addMonths } from '@/lib/core/calendar';
import { applyChange } from '@/lib/points/contracts';
import { advised, isLawful, withPlan } from '@/test/advice';
import { month, months, quoted, refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { checkChange } from './check-change';

const VN = { voltage: 'VN', mrkKw: '800', rk: { kw: '700', type: '12m' } };
const vn = (usage, more = {}) => ({ decision: '0198/2021/E', rate: 'X2', point: VN, usage, ...more });
const PEAKS = [600, 600, 600, 300, 300, 300, 300, 300, 300, 500, 500, 500];
const varied = months(2021, (index) => ({ kwh: 50_000, peakKw: PEAKS[index] }));
// Too little energy to cost a cent, but as much in every month, so that the offtake is not seasonal.
const steady = (measured = {}) => months(2021, () => ({ kwh: 0.1, peakKw: 500, ...measured }));

const nn = (decision, rate, point, measured, more = {}) => ({
  decision,
  rate,
  point: { voltage: 'NN', ...point },
  usage: months(2021, () => ({ kwh: 1000, ...measured })),
  ...more,
});

describe('on VN', () => {
  it('reserves a steady peak for twelve months, and prices higher peaks as overruns', () => {
    const advice = advised(vn(steady()));
    // 12 × 500 kW × 4.5545 €, against 700 kW; then 12 × 25, 50 and 100 kW × 33.1939 €.
    expect(advice.best).toMatchObject({ rk: { kw: '500', type: '12m' }, total: '27327.00' });
    expect([advice.saving, advice.yearlySaving]).toEqual(['10930.80', '10930.80']);
    expect(advice.best.risk.map(({ total }) => total)).toEqual(['37285.20', '47243.40', '67159.68']);
    expect(advice.safe.rk.kw).toBe('550');
    expect(advice.curve.points).toContainEqual({
      value: '500',
      totals: { '12m': '27327.00', '3m': '32149.80', '1m': '36972.00' },
    });
  });

  it('pays a small overrun where that is cheaper, and says so', () => {
    const { best, notes } = advised(vn(steady({ peakKw: '500.1' })));
    expect(best).toMatchObject({ rk: { kw: '500' }, byKind: { 'rk-overrun': '39.84' } });
    expect(notes).toContainEqual(expect.stringContaining('passed on purpose in 12 months'));
  });

  it('takes X2-S only for a seasonal offtake', () => {
    const harvest = months(2021, (index) => (index > 8 ? { kwh: 20_000, peakKw: 700 } : { kwh: 100, peakKw: 10 }));
    expect(advised(vn(harvest)).best).toMatchObject({ rate: 'X2-S', rk: { kw: '40' } });
    const { best, notes } = advised(vn(steady({ kwh: 100 })));
    expect(best.rate).toBe('X2');
    expect(notes).toContainEqual(expect.stringMatching(/X2-S was left out.*not seasonal/));
  });

  it('leaves the value alone without peaks', () => {
    const point = { ...VN, rk: { kw: '700', type: '1m' } };
    const { best, safe } = advised(vn([{ from: '2021-01-01', to: '2021-12-31', kwh: 1 }], { point }));
    expect([best.rk, safe]).toEqual([{ kw: '700', type: '12m' }, null]);
  });

  it('changes nothing in a month without readings', () => {
    const usage = [month('2021-01', { kwh: 0, peakKw: 600 }), month('2021-03', { kwh: 0, peakKw: 200 })];
    expect(advised(vn(usage)).best.rkPlan).toEqual([
      { month: '2021-01', type: '1m', kw: '600' },
      { month: '2021-03', type: '1m', kw: '200' },
    ]);
  });

  it('keeps within an MRK that changes on the way', () => {
    const input = vn(steady({ peakKw: 100 }), { changes: [{ from: '2021-07-15', mrkKw: '1000' }] });
    const { best } = advised(input);
    expect(best.rkPlan.map(({ kw }) => kw)).toEqual([...Array(6).fill('160'), ...Array(6).fill('200')]);
    expect(quoted(withPlan(input, best)).total).toBe(best.total);
  });

  it('sizes the compensation that removes the surcharge', () => {
    const { compensation, best } = advised(vn(steady({ kwh: 100_000, inductiveKvarh: 60_000 })));
    // 500 kW × (0.6 − 0.346)
    expect(compensation).toMatchObject({ kvar: '127', cos: '0.95' });
    const compensated = advised(vn(steady({ kwh: 100_000, inductiveKvarh: 34_600 }))).best;
    expect((best.total - compensated.total).toFixed(2)).toBe(compensation.saving);
  });
});

describe('steps', () => {
  const contract = (from, kw, type) => ({ from, rate: 'X2', point: { ...VN, rk: { kw, type } } });

  it.each([
    ['2021-12-10', [contract('2021-11-01', '700', '12m')]],
    ['2022-04-30', [contract('2020-01-01', '700', '1m'), contract('2022-01-01', '700', '12m')]],
    ['2022-08-01', [contract('2022-07-01', '650', '3m'), contract('2022-10-01', '700', '3m')]],
  ])('from %s are each lawful after the ones before', (today, given) => {
    const { steps } = advised(vn(varied, { history: given }), today);
    expect(steps.length).toBeGreaterThan(1);
    const history = [...given];
    for (const { change: wanted, on, askBy } of steps) {
      const ruling = checkChange(shippedDecision('0198/2021/E'), { history, wanted, on, today });
      expect(ruling).toMatchObject({ lawful: true, askBy });
      history.push(applyChange(history.at(-1), on, wanted));
    }
  });

  it('count leaving the present type as a change, even where its age is unknown', () => {
    const rk = { kw: '700', type: '1m' };
    const { steps } = advised(vn(varied, { point: { ...VN, rk } }));
    const coming = Array.from({ length: 13 }, (_, index) => addMonths('2021-12', index)).map((month) => ({
      month,
      ...(steps.findLast(({ on }) => on <= `${month}-01`)?.change.rk ?? rk),
    }));
    expect(steps[0]).toMatchObject({ on: '2022-01-01', askBy: '2021-12-31', clauses: ['A.I.h.2', 'A.I.h.1'] });
    expect(isLawful(coming)).toBe(true);
  });

  it('change the breaker at once and the rate when its lock ends', () => {
    const point = { voltage: 'NN', metering: 'C', breaker: '3x160' };
    const history = [
      { from: '2019-01-01', rate: 'C2', point },
      { from: '2021-09-01', rate: 'C3', point },
    ];
    const { steps } = advised(nn('0107/2018/E', 'C3', point, { kwh: 50, peakKw: 5 }, { history }));
    expect(steps).toMatchObject([
      { on: '2022-01-01', change: { breaker: '3x10' } },
      { on: '2022-09-01', askBy: '2022-08-02', change: { rate: 'C1' } },
    ]);
    expect(steps[0].documents.join()).toContain('inspection report');
  });
});

describe('on NN', () => {
  const yearly = { metering: 'C', breaker: '3x63' };

  it.each([
    [undefined, '3x32'],
    [0, '3x25'],
    [50, '3x40'],
  ])('with a headroom of %s %% fits 16 kW with %s', (headroomPercent, breaker) => {
    const advice = advised(nn('0198/2021/E', 'C2-X3', yearly, { peakKw: 16 }, { advice: { headroomPercent } }));
    expect(advice.best.breaker).toBe(breaker);
    expect(advice.notes).toContainEqual(expect.stringContaining(`${headroomPercent ?? 20} % of headroom`));
  });

  it('never advises a smaller breaker without every peak', () => {
    const input = nn('0198/2021/E', 'C2-X3', yearly, { peakKw: 3 });
    delete input.usage[6].peakKw;
    expect(advised(input)).toMatchObject({ best: { breaker: '3x63' }, steps: [], headroomPercent: null });
  });

  it('gives the payback', () => {
    const advice = advised(nn('0198/2021/E', 'C2-X3', yearly, { peakKw: 16 }, { advice: { oneOffCost: 300 } }));
    // 12 × (41.62 € for 3x63 − 21.14 € for 3x32)
    expect([advice.saving, advice.payback.months]).toEqual(['245.76', '15']);
  });

  it('prefers an agreed RK to a new breaker that would cost the same', () =>
    expect(advised(nn('0198/2021/E', 'C2-X3', { breaker: '3x63' }, { peakKw: 16 })).best).toMatchObject({
      breaker: '3x63',
      rk: { kw: '16' },
    }));

  it('does not exploit a flat fine with a token RK', () => {
    const { best } = advised(nn('0276/2016/E', 'C3', { breaker: '3x400' }, { peakKw: 200 }));
    expect(best.byKind).not.toHaveProperty('rk-overrun');
  });

  it('does not exploit a vulnerable customer’s waiver either', () => {
    const { best } = advised(nn('0198/2021/E', 'C2-X3', { breaker: '3x63', vulnerable: true }, { peakKw: 30 }));
    expect(best.rk).toEqual({ kw: '30' });
  });

  it('uses a reserved rate only where its use is declared', () => {
    const lighting = (uses) => advised(nn('0107/2018/E', 'C2', { ...yearly, uses }, {})).best.rate;
    expect([lighting(['public-lighting']), lighting([])]).toEqual(['C10', 'C2']);
  });

  it('prices a shift to NT at the gap between the bands', () => {
    const { best, ntShift } = advised(nn('0107/2018/E', 'C4', yearly, { kwh: 2000, ntKwh: 1800 }));
    const { vt, nt } = shippedDecision('0107/2018/E')
      .rates.find(({ code }) => code === best.rate)
      .charges.find(({ mechanism }) => mechanism === 'two-band-energy');
    expect(ntShift).toMatchObject({ rate: best.rate, kwh: '240' });
    expect(Math.abs(ntShift.saving - 0.24 * (vt - nt))).toBeLessThan(0.12);
  });

  it('says why a shift to NT is priced under another rate than the recommended one', () => {
    const shift = (ntKwh) => {
      const more = { advice: { shiftPercent: '80' } };
      const { recommended, savings } = advised(nn('0107/2018/E', 'C4', yearly, { kwh: 1000, ntKwh }, more));
      return [recommended.rate, savings.find(({ name }) => name === 'ntShift').text];
    };
    expect(shift(0)).toEqual(['C2', expect.stringMatching(/rate C4 costs .* than C2, .* only once you have made it/)]);
    expect(shift(900)).toEqual(['C4', expect.stringMatching(/^Move 80 % .* under rate C4 /)]);
  });

  it('advises an unmetered point', () => {
    const input = {
      decision: '0107/2018/E',
      point: { voltage: 'NN', unmetered: { watts: 95 } },
      usage: [month('2021-01')],
    };
    expect(advised(input).best).toMatchObject({ rate: 'C9', breaker: null, rkPlan: [] });
  });
});

describe('large input', () => {
  it('plans a gigawatt to the kW', () =>
    expect(advised(vn(steady({ peakKw: '654321' }), { point: { voltage: 'VN', mrkKw: 1e6 } })).best.rk.kw).toBe(
      '654321',
    ));

  it('uses the latest three of eleven years, and says so', () => {
    const usage = Array.from({ length: 132 }, (_, index) =>
      month(addMonths('2011-01', index), { kwh: 1000, peakKw: PEAKS[index % 12] + index / 3 }),
    );
    const { from, best, notes } = advised(vn(usage));
    expect([from, best.rkPlan.length, isLawful(best.rkPlan)]).toEqual(['2019-01-01', 36, true]);
    expect(notes[0]).toContain('at most 36 months');
  });

  it.each([
    [{ point: { voltage: 'VN', mrkKw: '999999999999' } }, 'point'],
    [{ usage: [{ from: '2000-01-01', to: '2021-12-31', kwh: 1 }] }, 'usage'],
    [{ advice: { headroomPercent: -1 } }, 'advice.headroomPercent'],
    [{ history: ['2021-02-01', '2021-01-01'].map((from) => ({ from, rate: 'X2', point: VN })) }, 'history.1.from'],
    [{ rate: undefined, point: { voltage: 'VN' } }, 'point.mrkKw'],
  ])('refuses %j', (more, field) => expect(refusalOf(() => advised(vn(steady(), more))).field).toBe(field));
});
