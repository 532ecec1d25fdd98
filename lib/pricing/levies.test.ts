import { expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { month, months } from '@/test/pricing';
import { shippedDecision, shippedLevies } from '@/test/shipped';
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
  expect([result.vat, result.grossTotal]).toEqual([null, null]);
  expect(result.levyNotes).toEqual([
    'System services (TSS) is not included from 1 Jan 2021 to 31 Dec 2021: no value is on file.',
    'VAT is not included: no rate is on file for some of these days.',
  ]);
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
  // 949.78 + 12 × 15.9 = 1140.58; 20 % is 228.116.
  expect(bill(year(2024, 12000))).toMatchObject({
    netTotal: '1140.58',
    vat: { percent: '20', amount: '228.12' },
    grossTotal: '1368.70',
  });
});
