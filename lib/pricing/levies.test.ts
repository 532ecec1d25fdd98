import { expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { month, months } from '@/test/pricing';
import { shippedDecision, shippedDecisions, shippedLevies } from '@/test/shipped';
import { addLevies } from './levies';
import { quote } from './quote';
import { quoteRequestSchema } from './request';

function bill(usage, rest = {}) {
  const point = { voltage: 'NN', metering: 'C', breaker: '3x25' };
  const request = parseInput(quoteRequestSchema, { decision: '0107/2018/E', rate: 'C2', point, usage, ...rest });
  const result = addLevies(quote(shippedDecision(request.decision), request), request, shippedLevies);
  worded('sk', result);
  return worded('en', result);
}
const year = (name, kwh) => [{ from: `${name}-01-01`, to: `${name}-12-31`, kwh }];
const amounts = ({ levies }, kind) => levies.lines.filter((line) => line.kind === kind).map(({ amount }) => amount);

it('adds levies apart from the decision’s own total, and excise only on request', () => {
  // 12 MWh × 5.9434, × 25.9880, × 3.27 and × 1.32.
  const result = bill(year(2019, 12000));
  expect(result.levies.lines.map(({ kind, amount }) => [kind, amount])).toEqual([
    ['tss', '71.32'],
    ['tps', '311.86'],
    ['nuclear-fund', '39.24'],
  ]);
  expect([result.total, result.levies.total, result.netTotal]).toEqual(['949.78', '422.42', '1372.20']);
  expect(result.levies.lines[0].notes).toEqual(['From a secondary source: bpecotrading.sk, sle.sk.']);
  expect(amounts(bill(year(2019, 12000), { levies: { excise: true } }), 'excise')).toEqual(['15.84']);
});

it('splits a year where a value changes', () => {
  // 181 days at 3.21 and 184 at 3.27, 100 kWh each.
  expect(amounts(bill(year(2018, 36500)), 'nuclear-fund')).toEqual(['58.10', '60.17']);
});

it('never fills a missing value from a neighbouring year', () => {
  const result = bill(months(2021, () => ({ kwh: 1000 })));
  expect(new Set(amounts(result, 'tss'))).toEqual(new Set([null]));
  expect(result.levyNotes).toEqual([
    'System services (TSS) is not included from 1 Jan 2021 to 31 Dec 2021: no value is on file.',
  ]);
  expect(bill(year(2010, 1000))).toMatchObject({ vat: null, grossTotal: null });
});

it('applies one TPS band to all the energy', () => {
  expect(amounts(bill(year(2024, 1_000_000)), 'tps')).toEqual(['15900.00']);
  expect(amounts(bill(year(2024, 1_001_000)), 'tps')).toEqual(['11911.90']);
  expect(amounts(bill([month('2024-01', { kwh: 1000 })], { levies: { yearlyKwh: 2e8 } }), 'tps')).toEqual(['1.19']);
  // 100 MWh in January scales to 1,180.6 MWh a year.
  const scaled = bill([month('2024-01', { kwh: 100_000 })]).levies.lines[1];
  expect(scaled).toMatchObject({
    amount: '1190.00',
    notes: [expect.anything(), expect.stringContaining('1,180.6 MWh')],
  });
});

it('computes VAT once, on the net total', () => {
  // 949.78 + 75.57 (12 × 6.2976) + 190.80 (12 × 15.9) + 39.24 = 1255.39; 20 % is 251.078.
  expect(bill(year(2024, 12000))).toMatchObject({
    netTotal: '1255.39',
    vat: { percent: '20', amount: '251.08' },
    grossTotal: '1506.47',
  });
});

it.each(shippedDecisions)('has VAT for every day of $number', ({ validFrom: from, validTo: to }) => {
  expect(bill([{ from, to, kwh: 1 }]).vat.percent).toBe(from < '2025' ? '20' : '19');
});

it('prices a month of 2026 under ZSD’s prices, with levies and VAT', () => {
  const point = { voltage: 'NN', metering: 'A', breaker: '3x125' };
  const usage = [month('2026-03', { kwh: 10_000, capacitiveKvarh: 414 })];
  const result = bill(usage, { decision: '0077/2026/E', rate: 'C2-X3', point });
  expect(result.byKind).toEqual({ capacity: '82.58', energy: '259.39', losses: '104.68', 'reactive-supply': '6.87' });
  // 10 MWh × 10.9796, × 14.071 and × 3.27; 453.52 + 283.21 = 736.73, of which 19 % is 139.9787.
  expect(result.levies.lines.map(({ amount }) => amount)).toEqual(['109.80', '140.71', '32.70']);
  expect(result).toMatchObject({ vat: { amount: '139.98' }, grossTotal: '876.71', whatIf: false });
  expect(result.notEvaluated).toEqual(['power-factor']);
  expect(result.notes).toContainEqual(expect.stringContaining('second-hand'));
  expect(result.levyNotes).toContainEqual(expect.stringContaining('billed together with the electricity'));
});

it('leaves out a levy whose band is unknown, and borrows no other band', () => {
  const result = bill(year(2026, 1_001_000));
  expect(result.levies.lines.map(({ amount }) => amount)).toEqual([null, null, '3273.27']);
  expect(result.levies.lines[1].notes).toEqual([expect.stringContaining('1,001 MWh is not known')]);
  expect(result.levyNotes[0]).toContain('its value for this band of consumption is not known');
});

it('takes the band from the year before where the quote holds it, and says so otherwise', () => {
  const { levies } = bill([...year(2023, 2_000_000), ...year(2024, 500_000)]);
  const [first, second] = levies.lines.filter(({ kind }) => kind === 'tps');
  expect(first).toMatchObject({
    amount: '23800.00',
    notes: [expect.anything(), expect.stringContaining('2023 stands in')],
  });
  expect(second).toMatchObject({
    amount: '5950.00',
    notes: [expect.anything(), expect.stringContaining('before, 2023')],
  });
});

it('finds the band of each point of a traction group by its own consumption', () => {
  const june = (kwh, peakKw) => [month('2024-06', { kwh, peakKw })];
  const tps = (other) => {
    const traction = { points: [{ name: 'B', mrkKw: 2000, ...other }], peaks: [{ month: '2024-06', kw: 2400 }] };
    const point = { voltage: 'VN', metering: 'A', mrkKw: 2000 };
    return amounts(bill(june(60_000, 1500), { decision: '0198/2021/E', rate: 'X2', point, traction }), 'tps');
  };
  // 120 MWh × 15.9; or 60 × 15.9, and the other point's at 11.9.
  expect(tps({ usage: june(60_000, 1400) })).toEqual(['1908.00']);
  expect(tps({ usage: june(200_000, 1400) })).toEqual(['954.00', '2380.00']);
  expect(tps({ usage: june(60_000, 1400), yearlyKwh: 2e6 })).toEqual(['954.00', '714.00']);
});
