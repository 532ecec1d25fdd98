import { describe, expect, it } from 'vitest';
import { yearRange } from '@/lib/core/calendar';
import { worded } from '@/lib/i18n/say';
import { month, months } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { alertsOf } from './alerts';
import { analyse } from './analyse';
import { heatMap, hourlyMeans } from './heat-map';
import { monthlyCosts } from './monthly-costs';
import { figuresOf } from './point-figures';
import { adviceWindow, yearUpTo } from './windows';

// 0198/2021/E, in force from February 2021 to the end of 2022. A month of 1,000 kWh under C2-X3 (A.III) costs
// 24.49 + 7.24 for losses + 0.2202 an ampere: 16.52 at 3x25 A and 21.14 at 3x32 A.
const decision = shippedDecision('0198/2021/E');
const shop = (from, breaker = '3x25', metering = 'A') => ({
  from,
  rate: 'C2-X3',
  point: { voltage: 'NN', metering, breaker },
});
const plant = (from) => ({
  from,
  rate: 'X2',
  point: { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '400', type: '12m' } },
});
const thousand = (...names) => names.map((name) => month(name, { kwh: '1000' }));
const ALWAYS = { from: '2000-01-01', to: '2099-12-31' };

function analysed(history, usage, timeline = [decision], days = ALWAYS) {
  const analysis = analyse(timeline, history, usage, days);
  worded('sk', analysis);
  return worded('en', analysis);
}
const totals = ({ costs }) => costs.map(({ total }) => total);

describe('cost by month', () => {
  it('follows the contract of each month', () => {
    const analysis = analysed([shop('2022-01-01'), shop('2022-03-01', '3x32')], thousand('2022-02', '2022-03'));
    expect(totals(analysis)).toEqual(['48.25', '52.87']);
    expect(analysis).toMatchObject({ total: '101.12', kwh: '2000', missing: 0, unpriced: [] });
  });

  it('marks as a what-if only the months with no decision in force', () => {
    const { costs } = analysed([shop('2020-01-01')], thousand('2021-01', '2021-02', '2022-12', '2023-01'));
    expect(costs.map(({ whatIf }) => whatIf)).toEqual([true, false, false, true]);
  });

  it('takes each month’s own decision, and the last one before a month that has none', () => {
    const next = { ...decision, number: '0001/2023/E', validFrom: '2023-07-01', validTo: '2023-12-31' };
    const { costs } = analysed([shop('2020-01-01')], thousand('2023-06', '2023-07', '2024-01'), [decision, next]);
    expect(costs.map(({ lines, whatIf }) => [lines[0].source.decision, whatIf])).toEqual([
      ['0198/2021/E', true],
      ['0001/2023/E', false],
      ['0001/2023/E', true],
    ]);
  });

  it('prices readings from before the history on its first terms, and says so', () => {
    const analysis = analysed([shop('2022-06-15')], thousand('2022-02'));
    expect(totals(analysis)).toEqual(['48.25']);
    expect(analysis.notes[0]).toContain('starts on 15 Jun 2022');
  });

  it('names the months that cannot be priced and keeps the others', () => {
    const history = [shop('2022-01-01'), { ...shop('2022-03-01'), rate: 'C99' }];
    const analysis = analysed(history, thousand('2022-02', '2022-03', '2022-04'));
    expect(analysis.total).toBe('48.25');
    expect(analysis.unpriced).toEqual([
      { from: '2022-03-01', to: '2022-04-30', reasons: [expect.stringContaining('C99')] },
    ]);
  });

  it('bills a yearly-read meter by the year, and still shows its months', () => {
    const analysis = analysed(
      [shop('2022-01-01', '3x25', 'C')],
      months(2022, () => ({ kwh: '1000' })),
    );
    // 293.83 + 86.86 + 198.18
    expect(totals(analysis)).toEqual(['578.87']);
    expect(analysis.periods).toHaveLength(12);
  });

  it('says why nothing is priced where the operator has no decision', () => {
    const { costs, unpriced } = analysed([shop('2022-01-01')], thousand('2022-02'), []);
    expect([costs, unpriced[0].reasons]).toEqual([[], ['This operator has no published decision yet.']]);
  });

  it('has nothing to show for a year without readings', () => {
    expect(analyse([decision], [shop('2022-01-01')], thousand('2022-02'), yearRange(2021))).toBeUndefined();
  });
});

describe('alerts', () => {
  const alerts = (history, usage, today) => {
    const analysis = analyse([decision], history, usage, ALWAYS);
    const found = alertsOf(analysis && figuresOf(analysis), [decision], history, today);
    worded('sk', found);
    return worded('en', found).map(({ kind, message }) => `${kind}: ${message}`);
  };

  it('are silent about a point that is in order', () => {
    expect(alerts([shop('2022-01-01')], thousand('2022-02'), '2022-04-15')).toEqual([]);
  });

  it('name energy that the breaker of its month could not carry', () => {
    // 3 × 25 A × 0.23 kV × 672 h is 11,592 kWh; 3x32 A carries 16,428 kWh in March.
    const usage = ['2022-02', '2022-03'].map((name) => month(name, { kwh: '12000' }));
    expect(alerts([shop('2022-01-01'), shop('2022-03-01', '3x32')], usage, '2022-04-05')).toEqual([
      expect.stringMatching(/^impossible: 12,000 kWh .* 3x25 A breaker can carry: at most 11,592 kWh.* night\. Check/),
    ]);
  });

  it('price an overrun at 33.1939 a kW (A.IV)', () => {
    const usage = [month('2022-02', { kwh: '100000', peakKw: '410' })];
    expect(alerts([plant('2022-01-01')], usage, '2022-03-05')).toEqual([
      'overrun: Reserved capacity was exceeded in February 2022, at a cost of €331.94.',
    ]);
  });

  it('price a poor power factor', () => {
    // tg φ 0.4 is 6.10 % (A.VI.c) of 16.515 + 117.107 % × 24.486.
    const usage = [month('2022-02', { kwh: '1000', inductiveKvarh: '400' })];
    expect(alerts([shop('2022-01-01')], usage, '2022-03-05')).toEqual([
      'powerFactor: A poor power factor was surcharged in February 2022, at a cost of €2.76.',
    ]);
    expect(analysed([shop('2022-01-01')], usage)).toMatchObject({ periods: [{ cos: '0.928' }], leastCos: '0.945' });
  });

  it('tell no readings, a gap and old readings apart', () => {
    const history = [shop('2022-01-01')];
    expect(alerts(history, [], '2022-03-05')).toEqual([expect.stringContaining('no readings yet')]);
    expect(alerts(history, thousand('2022-02', '2022-04'), '2022-05-05')).toEqual([expect.stringContaining('31 days')]);
    expect(alerts(history, thousand('2022-02'), '2022-04-16')).toEqual(['missing: The readings end on 28 Feb 2022.']);
    expect(alerts([shop('2022-01-01', '3x25', 'C')], thousand('2022-02'), '2022-09-01')).toEqual([]);
  });

  it('warn of a closing window only while the decision is in force', () => {
    const windows = (today) => alerts([shop('2021-07-01')], [], today).filter((text) => text.startsWith('window'));
    expect(windows('2022-05-20')).toEqual([expect.stringContaining('by 31 May 2022')]);
    expect(windows('2023-05-20')).toEqual([]);
  });
});

it('spreads a long period over its months without losing a cent', () => {
  const spread = monthlyCosts([
    { from: '2022-01-01', to: '2022-03-31', total: '100.00', penalties: '0.00' },
    { ...month('2022-03'), total: '10.00', penalties: '4.00' },
  ]);
  expect(spread).toEqual([
    { month: '2022-01', regular: '34.44', penalties: '0.00' },
    { month: '2022-02', regular: '31.12', penalties: '0.00' },
    { month: '2022-03', regular: '40.44', penalties: '4.00' },
  ]);
});

it('rests advice on whole months where there are twelve', () => {
  expect(yearUpTo('2022-03-10')).toEqual({ from: '2021-04-01', to: '2022-03-31' });
  expect(adviceWindow({ from: '2020-01-01', to: '2022-03-10' })).toEqual({ from: '2021-03-01', to: '2022-02-28' });
  expect(adviceWindow({ from: '2022-03-01', to: '2022-03-10' })).toEqual(yearUpTo('2022-03-10'));
});

describe('the heat map', () => {
  const day = (start, quarters) =>
    heatMap({
      start: Date.parse(start),
      clock: 'local',
      channels: { offtake: Float64Array.from({ length: quarters }, (_, index) => Math.floor(index / 4) * 1e6) },
    });

  it('leaves the hour that spring skips empty', () => {
    const grid = day('2025-03-30T00:00+01:00', 92);
    expect([grid.days, [...grid.kw.slice(0, 4)], grid.highest]).toEqual([['2025-03-30'], [0, 1, NaN, 2], 22]);
  });

  it('averages the hour that autumn repeats', () => {
    expect(hourlyMeans(day('2025-10-26T00:00+02:00', 100))[0].kw.slice(0, 4)).toEqual([0, 1, 2.5, 4]);
  });
});
