import { read, utils } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { requestSchema } from '@/lib/pricing/request';
import { compareRequest } from './compare-request';
import { explainOption } from './explain-option';
import { exportComparison } from './export-comparison';
import { summarise } from './summarise';

const months = [
  { from: '2021-03-01', to: '2021-03-31', kwh: '10000', peakKw: '90' },
  { from: '2021-04-01', to: '2021-04-30', kwh: '10000', peakKw: '90' },
];
const plant = (changes = {}) =>
  requestSchema.parse({
    decision: '0198/2021/E',
    rate: 'X2',
    point: { voltage: 'VN', mrkKw: '200', rk: { kw: '100', type: '12m' } },
    usage: months,
    ...changes,
  });

// A.II.a, for a month: 100 kW × 4.5545 (or 6.1620) + 10 000 kWh × (0.009776 + 0.0032) = 585.21 (or 745.96).

it('shows a contract that no single option equals as entered, and explains it', async () => {
  const request = plant({ usage: [months[0], { ...months[1], rk: { kw: '100', type: '1m' } }] });
  const summary = summarise(await compareRequest(request), 'en');
  expect(summary.options[0]).toMatchObject({
    label: 'X2 (twelve-month RK)',
    total: '1170.42',
    saving: '160.75',
    current: false,
  });
  expect(summary.asEntered).toMatchObject({ total: '1331.17', periodTotals: ['585.21', '745.96'] });
  expect((await explainOption({ request, key: summary.asEntered.key })).total).toBe('1331.17');
});

it('gives the difference to a wrongly billed rate', async () => {
  // X2-S, for a month: 100 kW × 0.1775 + 10 000 kWh × (0.028335 + 0.0032) = 333.10.
  const { rebilling } = summarise(await compareRequest(plant({ billedRate: 'X2-S' })), 'en');
  expect(rebilling).toEqual({ rate: 'X2-S', total: '666.20', difference: '504.22' });
});

it('bills a yearly-read point for the year, not month by month', async () => {
  const point = { voltage: 'NN', breaker: '3x25', metering: 'C' };
  const { periods } = summarise(await compareRequest(plant({ point, rate: undefined })), 'en');
  expect(periods).toEqual([{ from: '2021-03-01', to: '2021-04-30' }]);
});

it('exports amounts as numbers, every line with its clause', async () => {
  const { Sheets } = read((await exportComparison(plant(), 'en')).bytes);
  const rows = (name) => utils.sheet_to_json(Sheets[name], { header: 1 });
  expect(
    rows('Rates')
      .find(([label]) => label === 'X2 (monthly RK)')
      .slice(2, 5),
  ).toEqual(['Eligible', 1491.92, -321.5]);
  expect(rows('Periods')[1].slice(0, 4)).toEqual(['2021-03-01', '2021-03-31', 10000, 585.21]);
  expect(rows('Lines')[1].slice(3, 9)).toEqual(['Capacity', 100, 'kW·mo.', 4.5545, 455.45, '0198/2021/E, A.II.a']);
});
