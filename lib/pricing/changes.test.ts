import { describe, expect, it } from 'vitest';
import { month, quoted, refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { toBillingPeriods } from './billing-periods';
import { decisionChanges } from './timeline';

const shop = (usage, changes, rate = 'C2') => ({
  decision: '0107/2018/E',
  rate,
  point: { voltage: 'NN', metering: 'C', breaker: '3x25' },
  usage: [{ from: '2019-01-01', to: '2019-12-31', kwh: 7300, ...usage }],
  changes,
});
const amounts = (result, kind) =>
  result.periods.flatMap(({ lines }) => lines.filter((line) => line.kind === kind).map(({ amount }) => amount));

describe('a change of rate within a billing period', () => {
  const change = { from: '2019-07-01', rate: 'C3' };

  it('is split by days when nothing was measured', () => {
    // 181 and 184 days at 20 kWh: 3.62 MWh × 67.48 and 3.68 MWh × 47.41; six months each at 6.37 and 22.94.
    const result = quoted(shop({}, [change]));
    expect(amounts(result, 'energy')).toEqual(['244.28', '174.47']);
    expect(amounts(result, 'capacity')).toEqual(['38.22', '137.64']);
  });

  it('is split by a meter reading', () => {
    expect(amounts(quoted(shop({}, [{ ...change, reading: { kwh: 5000 } }])), 'energy')).toEqual(['337.40', '109.04']);
  });

  it('is split by measured parts before a reading', () => {
    const parts = [
      { from: '2019-01-01', to: '2019-06-30', kwh: 1000 },
      { from: '2019-07-01', to: '2019-12-31', kwh: 6300 },
    ];
    expect(amounts(quoted(shop({ parts }, [{ ...change, reading: { kwh: 5000 } }])), 'energy')).toEqual([
      '67.48',
      '298.68',
    ]);
  });

  it('shares NT like the energy when the reading has none', () => {
    // Half of the energy is NT: 2.5 MWh × 5.55 and 1.15 MWh × 5.74.
    const request = shop({ ntKwh: 3650 }, [{ from: '2019-07-01', rate: 'C5', reading: { kwh: 5000 } }], 'C4');
    expect(amounts(quoted(request), 'energy-nt')).toEqual(['13.88', '6.60']);
  });

  it('refuses a reading above the total', () => {
    expect(refusalOf(() => quoted(shop({}, [{ ...change, reading: { kwh: 7301 } }]))).field).toBe('changes.0.reading');
  });
});

it('prorates each side of a new breaker', () => {
  // 6.37 × (2 + 15 × 12/365) and 10.20 × (9 + 16 × 12/365).
  expect(amounts(quoted(shop({}, [{ from: '2019-03-16', breaker: '3x40' }])), 'capacity')).toEqual(['15.88', '97.17']);
});

it('charges a split month’s overrun once, and its power factor by the whole month', () => {
  const result = quoted({
    decision: '0198/2021/E',
    rate: 'X2',
    point: { voltage: 'VN', metering: 'A', mrkKw: 600, rk: { kw: 400, type: '12m' } },
    usage: [month('2021-04', { kwh: 60000, peakKw: 510, inductiveKvarh: 30000 })],
    changes: [{ from: '2021-04-16', rk: { kw: 500 } }],
  });
  expect(amounts(result, 'capacity')).toEqual(['910.90', '1138.63']);
  // 110 kW × 33.1939
  expect(amounts(result, 'rk-overrun')).toEqual(['3651.33']);
  // 19.15 % × (910.9 or 1138.625 + 49.071 % × 293.28)
  expect(amounts(result, 'power-factor')).toEqual(['202.00', '245.61']);
});

describe('two decisions', () => {
  const old = shippedDecision('0107/2018/E');
  const next = structuredClone({ ...old, number: '0001/2022/E', validFrom: '2022-01-01', validTo: '2022-12-31' });
  next.rates[1].charges[1].price = '100';

  it('each price their own days, and name themselves', () => {
    const request = shop({ from: '2021-12-22', to: '2022-01-10', kwh: 2000 }, decisionChanges([old, next], old));
    const result = quoted(request, [next]);
    expect(result.periods[0].lines.filter(({ kind }) => kind === 'energy')).toMatchObject([
      { amount: '67.48', to: '2021-12-31', source: { decision: '0107/2018/E' } },
      { amount: '100.00', from: '2022-01-01', source: { decision: '0001/2022/E' } },
    ]);
    expect(result.whatIf).toBe(false);
  });

  it('must both be known', () => {
    expect(refusalOf(() => quoted(shop({}, [{ from: '2019-07-01', decision: '0001/2022/E' }]))).field).toBe(
      'changes.0.decision',
    );
  });
});

it('bills metering C by calendar year and the others by month', () => {
  const usage = ['2019-11', '2019-12', '2020-01'].map((name) => month(name, { kwh: '10.5', ntKwh: '1' }));
  expect(toBillingPeriods(usage, { voltage: 'NN', metering: 'A' })).toEqual(usage);
  expect(toBillingPeriods(usage, { voltage: 'NN', metering: 'C' })).toEqual([
    { from: '2019-11-01', to: '2019-12-31', kwh: '21', ntKwh: '2', parts: usage.slice(0, 2) },
    usage[2],
  ]);
});
