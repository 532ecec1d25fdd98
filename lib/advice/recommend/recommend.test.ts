import { describe, expect, it } from 'vitest';
import { addMonths } from '@/lib/core/calendar';
import { advised, withPlan } from '@/test/advice';
import { shippedDecision } from '@/test/shipped';
import { month, months, quoted, refusalOf } from '@/test/pricing';

const TODAY = '2026-12-20';
const flat = (kw) => Array(12).fill(kw);
const stepAt = (index, before, after) => flat(0).map((_, at) => (at < index ? before : after));
const year = (number, peaks, kwh = peaks.map((kw) => kw * 300)) =>
  months(number, (index) => ({ peakKw: peaks[index], kwh: kwh[index] }));
const vn = (usage, point = {}, more = {}) => ({
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', mrkKw: 800, rk: { kw: 600, type: '12m' }, ...point },
  usage,
  ...more,
});
const on = (...input) => advised(vn(...input), TODAY);
const kws = ({ recommended }) => recommended.rkPlan.map(({ kw }) => Number(kw));
const said = ({ recommended }) => recommended.notes.join(' ');

describe('a steady load', () => {
  it('gets an RK a little above its peaks, for the twelve months from the next', () => {
    const advice = on(year(2026, flat(400)));
    const { rkPlan, expectedTotal, low, high, expectedSaving } = advice.recommended;
    expect(rkPlan.map(({ month }) => month)).toEqual(flat(0).map((_, index) => addMonths('2027-01', index)));
    expect(new Set(kws(advice)).size).toBe(1);
    expect(kws(advice)[0]).toBeGreaterThan(415);
    expect(kws(advice)[0]).toBeLessThan(460);
    expect(advice.steps).toMatchObject([
      { on: '2027-01-01', askBy: '2026-12-31', change: { rk: { kw: rkPlan[0].kw } } },
    ]);
    expect([low, expectedTotal, high].map(Number).toSorted((a, b) => a - b)).toEqual(
      [low, expectedTotal, high].map(Number),
    );
    // Less than the capacity that it gives up, at 4.5545 € a kW (A.II.a), since overruns become likelier.
    expect(Number(expectedSaving)).toBeLessThan(12 * 4.5545 * (600 - kws(advice)[0]));
    expect(advice.headline).toMatch(/^Changing the RK saves about €[\d,]+ a year$/);
    expect(advice.recommended.odds.join(' ')).toMatch(/8 years out of 10.*Expect an overrun in about \d years/);
  });

  it('is told the same every time', () => expect(on(year(2026, flat(400)))).toEqual(on(year(2026, flat(400)))));

  it.each([530, 550, 570])('of %s kW changes nothing for a small gain', (kw) => {
    const { steps, recommended, headline } = on(year(2026, flat(kw)));
    expect([steps, recommended.expectedSaving, recommended.rk.kw]).toEqual([[], '0.00', '600']);
    expect(headline).toContain('no change is worth');
  });

  it('is planned from the month that is asked for, whatever today is', () => {
    const { recommended, steps } = on(year(2009, flat(400)), {}, { advice: { startMonth: '2010-03' } });
    expect([recommended.from, recommended.to, steps[0].askBy]).toEqual(['2010-03', '2011-02', '2010-02-28']);
  });
});

describe('a load that moves', () => {
  it('is never given less than its recent peaks after growth, and is told so', () => {
    const advice = on(year(2022, [180, 200, 230, 260, 290, 330, 380, 400, 420, 470, 520, 580]), { mrkKw: 700 });
    expect(Math.min(...kws(advice))).toBeGreaterThanOrEqual(580);
    expect(said(advice)).toContain('has grown');
  });

  it.each([3, 6, 10, 11])('keeps a step up after %s months all year', (index) => {
    const advice = on(year(2026, stepAt(index, 300, 500)));
    expect(Math.min(...kws(advice))).toBeGreaterThanOrEqual(500);
    expect(Math.max(...kws(advice))).toBeLessThanOrEqual(600);
    expect(said(advice)).toContain('in one step');
  });

  it('follows a step down', () => expect(Math.max(...kws(on(year(2026, stepAt(6, 600, 300)))))).toBeLessThan(360));

  it('does not take the end of a heating season for a decline, unless told', () => {
    const usage = flat(0).map((_, at) => month(addMonths('2025-11', at), { kwh: 1e5, peakKw: at < 5 ? 560 : 300 }));
    expect(kws(on(usage))[0]).toBeGreaterThanOrEqual(560);
    expect(kws(on(usage, {}, { advice: { levelChange: 'lasting' } }))[0]).toBeLessThan(360);
  });

  it('knows a campaign from a new line by the year before, or by the user’s word', () => {
    const campaign = stepAt(9, 250, 550);
    const inMay = (...input) => kws(on(...input))[4];
    expect(inMay(year(2026, campaign))).toBeGreaterThanOrEqual(550);
    expect(inMay([...year(2025, campaign), ...year(2026, campaign)])).toBeLessThan(350);
    expect(inMay(year(2026, campaign), {}, { earlierUsage: year(2025, campaign) })).toBeLessThan(350);
    expect(inMay(year(2026, campaign), {}, { advice: { levelChange: 'seasonal' } })).toBeLessThan(350);
  });

  it('sees a step through the seasons, given the year before', () => {
    const summer = [200, 200, 220, 260, 340, 400, 420, 400, 320, 240, 200, 200];
    const raised = summer.map((kw, at) => (at < 9 ? kw : kw * 1.5));
    expect(kws(on([...year(2025, summer), ...year(2026, raised)]))[6]).toBeGreaterThanOrEqual(600);
  });

  it('takes what the user expects from its month on', () => {
    const plan = kws(on(year(2026, flat(550)), {}, { advice: { expect: { percent: 20, from: '2027-05' } } }));
    expect(plan.slice(0, 4)).toEqual([600, 600, 600, 600]);
    expect(Math.min(...plan.slice(4))).toBeGreaterThan(660);
  });

  it.each([
    [{ expect: { percent: -100 } }, 'advice.expect.percent'],
    [{ startMonth: '2027-13' }, 'advice.startMonth'],
  ])('refuses %j', (advice, field) =>
    expect(refusalOf(() => on(year(2026, flat(1)), {}, { advice })).field).toBe(field),
  );
});

it('does not expect a freak peak in its own month', () => {
  const freakIn = (index) => year(2022, flat(500).with(index, 950), flat(200_000));
  const advice = on(freakIn(5), { mrkKw: 1200, rk: { kw: 800, type: '12m' } });
  expect(new Set(kws(advice)).size).toBe(1);
  expect(kws(advice)[0]).toBeLessThan(650);
  expect(said(advice)).toContain('950 kW in June 2022 was a one-off');
  expect(on(freakIn(8), { mrkKw: 1200, rk: { kw: 800, type: '12m' } }).recommended.rkPlan).toEqual(
    advice.recommended.rkPlan,
  );
});

describe('months without readings', () => {
  const summer = year(2022, flat(30), flat(2500)).slice(3, 10);

  it('keep their RK, and the season is not scaled to a year', () => {
    const advice = on(summer, { mrkKw: 1000, rk: { kw: 900, type: '12m' } });
    expect(kws(advice)).toEqual([900, 900, 900, ...Array(7).fill(200), 900, 900]);
    // At most 700 kW for seven months at 4.5545 €.
    expect(Number(advice.recommended.expectedSaving)).toBeLessThanOrEqual(22_317.05);
    expect([advice.yearlySaving, advice.recommended.mrkKw]).toEqual([null, '1000']);
    expect(advice.headline).toContain('of which 7 have readings');
  });

  it('include one whose meter was mostly silent', () => {
    const usage = year(2026, flat(300));
    usage[1].quality = { missing: 20 * 96, estimated: 0, hourly: 0 };
    expect(kws(on(usage))[1]).toBe(600);
  });

  it('rule out a smaller breaker, a lower RK and another rate on NN, which is not called the cheapest', () => {
    const point = { voltage: 'NN', breaker: '3x160' };
    const { steps, headline } = advised({ decision: '0107/2018/E', rate: 'C3', point, usage: summer }, TODAY);
    expect([steps, headline]).toEqual([[], expect.stringContaining('not every change could be checked')]);
  });
});

describe('MRK', () => {
  it('is lowered where the least RK binds, with a word on the way back', () => {
    const input = vn(year(2022, flat(200), flat(50_000)), { mrkKw: 3000 });
    const { recommended, steps } = advised(input, TODAY);
    expect(recommended.mrkKw).toBe('1000');
    expect(steps[0].notes[0]).toMatch(/connection request.*fee/);
    const rkPlan = recommended.rkPlan.map((entry) => ({ ...entry, month: addMonths(entry.month, -60) }));
    const lowered = withPlan({ ...input, point: { voltage: 'VN', mrkKw: '1000' } }, { rate: 'X2', rkPlan });
    // RK 200 costs 18 716.40, and each kW of margin 54.65 more.
    expect(Number(quoted(lowered).total)).toBeLessThan(18_716.4 + 30 * 54.65);
  });

  it('is raised where it is fined, with the fee in the payback', () => {
    const fined = (advice) => on(year(2026, flat(850)), { rk: { kw: 800, type: '12m' } }, { advice });
    const { recommended, steps, payback } = fined({ connectionFeePerKw: 50, oneOffCost: 1000 });
    expect(Number(recommended.mrkKw)).toBeGreaterThan(900);
    expect(steps[0].notes[0]).toMatch(/connection request.*fee/);
    expect(payback.cost).toBe((1000 + 50 * (recommended.mrkKw - 800)).toFixed(2));
    expect(fined({ connectionFeePerKw: 5000 }).recommended.mrkKw).toBe('800');
  });
});

describe('a seasonal rate', () => {
  const season = (peaks) =>
    year(
      2026,
      peaks,
      peaks.map((kw) => (kw > 100 ? 90_000 : 300)),
    );
  const summer = season([10, 10, 10, 20, 500, 600, 600, 600, 500, 20, 10, 10]);

  it('is taken before its season', () =>
    expect(on(summer).steps).toMatchObject([{ on: '2027-02-01', change: { rate: 'X2-S' } }]));

  it.each([
    [
      'a winter season, when notice has missed January',
      season([600, 600, 500, 20, 10, 10, 10, 10, 10, 10, 30, 600]),
      undefined,
    ],
    ['a summer season that has begun', summer, '2027-06'],
  ])('waits for the next January in %s', (_, usage, startMonth) => {
    const advice = on(usage, {}, { advice: { startMonth } });
    const days = [...advice.steps, ...advice.safe.steps].filter(({ change }) => change.rate).map((step) => step.on);
    expect(new Set(days)).toEqual(new Set(['2028-01-01']));
    expect(said(advice)).toMatch(/From 1 Jan 2028.*must not begin on/);
  });
});

describe('on NN', () => {
  const nn = (decision, rate, point, usage) => ({
    decision,
    rate,
    point: { voltage: 'NN', metering: 'A', ...point },
    usage,
  });
  const lift = year(
    2019,
    [130, 128, 110, 5, 4, 4, 4, 4, 4, 5, 20, 135],
    [30e3, 28e3, 15e3, 500, 300, 300, 300, 300, 300, 500, 3e3, 28e3],
  );

  it('RK follows the season where one decrease a year and any raise are allowed (0375 I.8.6.1)', () => {
    const input = nn('0375/2017/E', 'X3-C2', { breaker: '3x250' }, lift);
    const { best, steps } = advised(input, TODAY);
    expect(Number(best.total)).toBeLessThanOrEqual(5523.57);
    expect(quoted(withPlan(input, best)).total).toBe(best.total);
    expect(steps).toMatchObject([{ on: '2027-04-01', change: { rk: { amps: '50' } } }, { on: '2027-12-01' }]);
  });

  it('RK stays where a decrease must wait a year after any change', () =>
    expect(advised(nn('0198/2021/E', 'C2-X3', { breaker: '3x250' }, lift), TODAY).recommended.rk).not.toBeNull());

  it('a second feeder’s breaker goes down with the main one (0276 II.5)', () => {
    const point = { breaker: '3x160', secondFeeder: { breaker: '3x160' } };
    const { best, steps } = advised(nn('0276/2016/E', 'C3', point, year(2016, flat(30), flat(8000))), TODAY);
    expect(best).toMatchObject({ total: '5976.12', breaker: '3x63', feederBreaker: '3x63' });
    expect(steps).toMatchObject([{ change: { breaker: '3x63', feederBreaker: '3x63' } }]);
  });

  it('a rate with another length of NT is not advised, and is named as not searched', () => {
    const usage = months(2019, () => ({ kwh: 14_000, ntKwh: 12_180, peakKw: 70 }));
    const advice = advised(nn('0107/2018/E', 'C8', { breaker: '3x160', uses: ['heat-pump'] }, usage), TODAY);
    expect([advice.best.rate, advice.recommended.rate]).toEqual(['C8', 'C8']);
    expect(said(advice)).toContain('Not searched: C4, C5 and C6');
  });

  it('a new rate’s twelve months begin when notice allows', () => {
    const input = nn('0107/2018/E', 'C1', { metering: 'C', breaker: '3x25' }, [
      { from: '2025-01-01', to: '2025-12-31', kwh: 12_000 },
    ]);
    const { recommended, saving, headline } = advised(input, TODAY);
    expect([recommended.from, headline]).toEqual(['2027-02', 'Rate C3 saves about €110 a year']);
    expect(Math.abs(recommended.expectedSaving - saving)).toBeLessThan(0.2);
  });
});

describe('with some prices not given', () => {
  /** 0198/2021/E with one rate alone, which lacks its overrun prices and whatever `trim` takes out. */
  function partial(code, trim = () => {}) {
    const whole = structuredClone(shippedDecision('0198/2021/E'));
    const rate = { ...whole.rates.find((each) => each.code === code), unpriced: ['rk-overrun', 'mrk-overrun'] };
    trim(rate);
    return { ...whole, partial: true, sharedCharges: [], rates: [rate] };
  }

  it.each([
    ['X2', { voltage: 'VN', mrkKw: 800, rk: { kw: 300, type: '12m' } }, 450],
    ['C2-X3', { voltage: 'NN', breaker: '3x100', rk: { kw: 30 } }, 45],
    ['C2-X3', { voltage: 'NN', breaker: '3x40' }, 45],
  ])('an overrun under %s is not taken to be free', (rate, point, kw) => {
    const advice = advised({ decision: '0198/2021/E', rate, point, usage: year(2026, flat(kw)) }, TODAY, partial(rate));
    expect(Math.min(Number(advice.recommended.mrkKw), ...kws(advice))).toBeGreaterThan(kw * 1.1);
    expect(said(advice)).toContain('price of an overrun is not known');
  });

  it('an RK type without a price is not planned, and is named', () => {
    const decision = partial('X2', ({ charges }) => {
      const terms = charges.find(({ mechanism }) => mechanism === 'rk-terms');
      terms.perKw = { '12m': terms.perKw['12m'] };
    });
    const advice = advised(vn(year(2026, [400, 400, 400, ...Array(6).fill(200), 400, 400, 400])), TODAY, decision);
    expect(new Set([...advice.best.rkPlan, ...advice.recommended.rkPlan].map(({ type }) => type))).toEqual(
      new Set(['12m']),
    );
    expect(said(advice)).toContain('not searched, for want of a price: three-month and monthly');
  });
});

it('starts a month later once the last working day has passed', () => {
  const whole = shippedDecision('0198/2021/E');
  const changeRules = { ...whole.changeRules, rkNotice: { clause: '1', lastWorkingDay: true } };
  // 30 January 2027 is a Saturday.
  const { recommended, steps } = advised(vn(year(2026, flat(300))), '2027-01-30', { ...whole, changeRules });
  expect([recommended.from, steps[0].on, steps[0].askBy]).toEqual(['2027-03', '2027-03-01', '2027-02-26']);
});

it('lists every saving once, largest first, and leads with the largest', () => {
  const usage = (inductiveKvarh, capacitiveKvarh) =>
    months(2026, () => ({ kwh: 150_000, peakKw: 480, inductiveKvarh, capacitiveKvarh }));
  const { savings, totalSaving, headline, recommended } = on(usage(130_000, 1000));
  expect(savings.map(({ name }) => name)).toEqual(['compensation', 'setUp', 'reactiveSupply']);
  expect(headline).toMatch(/^Compensating the power factor saves .* all changes together/);
  const whole = savings.reduce((total, { amount }) => total + Math.round(Number(amount)), 0);
  expect(headline).toContain(`together €${whole.toLocaleString('en')}`);
  // Their sum is the way from changing nothing to the recommended contract with no reactive energy.
  const unchanged = ({ expectedTotal, expectedSaving }) => Number(expectedTotal) + Number(expectedSaving);
  const clean = on(usage(0, 0), { rk: recommended.rk }).recommended;
  expect(Number(totalSaving)).toBeCloseTo(unchanged(recommended) - unchanged(clean), 1);
});
