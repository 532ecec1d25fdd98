import { read, utils } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { withTypedShares } from '@/lib/compare/nt-shares';
import { pinOf } from '@/lib/compare/pins';
import { requestSchema } from '@/lib/pricing/request';
import { compareRequest } from './compare-request';
import { explainOption } from './explain-option';
import { exportComparison } from './export-comparison';
import { checkedPin, pricePins } from './price-pins';
import { summarise, summarisePin } from './summarise';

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
  expect(summary.asEntered).toMatchObject({ total: '1331.17', periods: [{ total: '585.21' }, { total: '745.96' }] });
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

// 80 kW × 4.5545 + 129.76 + 10 kW × 33.1939 over the RK = 364.36 + 129.76 + 331.94, for each month.
const lower = {
  ...pinOf(plant(), 'pin-1', 'X2'),
  point: { voltage: 'VN', mrkKw: '200', rk: { kw: '80', type: '12m' } },
};
const tooLow = { ...lower, key: 'pin-2', point: { ...lower.point, rk: { kw: '1', type: '12m' } } };

it('prices and explains a pin on the same usage, and names the field of one that is refused', async () => {
  const [priced, refused] = (await pricePins(plant(), [lower, tooLow])).map((pin) => summarisePin(pin, 'en'));
  expect(priced.column.amounts).toMatchObject({ 'rk-overrun': { value: '663.88' }, charges: { value: '1652.12' } });
  expect(refused).toMatchObject({ label: 'Pinned 2: X2', problems: [{ field: 'point.rk.kw' }] });
  expect((await explainOption({ request: plant(), key: lower.key, pin: lower })).total).toBe('1652.12');
  await expect(checkedPin({ request: plant(), pin: tooLow })).rejects.toThrow('pin.point.rk');
});

it('adds pins to an export after all that it holds without them', async () => {
  const view = { pins: [lower, tooLow], columns: ['X2:12m'] };
  const [plain, pinned] = await Promise.all(
    [undefined, view].map(async (given) => read((await exportComparison(plant(), 'en', given)).bytes)),
  );
  const rows = ({ Sheets }, name) => utils.sheet_to_json(Sheets[name], { header: 1 });
  for (const name of plain.SheetNames.slice(0, 4))
    for (const [index, row] of rows(plain, name).entries())
      expect(rows(pinned, name)[index].slice(0, row.length)).toEqual(row);
  expect(rows(pinned, 'Lines').at(-1)[0]).toBe('Pinned 1: X2');
  const table = rows(pinned, 'Side by side');
  expect(table).toContainEqual(['Distribution charges', 1170.42, 1652.12, 481.7]);
  expect(table.at(-1)[0]).toMatch(/^Pinned 2: X2: .*RK/);
});

const hotel = requestSchema.parse({
  decision: '0107/2018/E',
  rate: 'C8',
  point: { voltage: 'NN', breaker: '3x25', uses: ['heat-pump'] },
  usage: [{ from: '2019-01-01', to: '2019-12-31', kwh: '10000', ntKwh: '9000' }],
});

it('prices a pin with another length of NT only from its own NT part', async () => {
  const pin = pinOf(hotel, 'pin-1', 'C4');
  expect((await pricePins(hotel, [pin]))[0].problems[0].field).toMatch(/^usage\.0/);
  const [{ bill }] = await pricePins(withTypedShares(hotel, [8, 20], { 8: '30', 20: '101' }), [pin]);
  // 3 MWh × 5.55
  expect(bill.byKind['energy-nt']).toBe('16.65');
});

it('warns of a connection that could not have carried the usage', async () => {
  // 1x2 A carries 0.46 kW × 8,760 h = 4,030 kWh a year.
  const point = { ...hotel.point, breaker: '1x2' };
  const warnings = async (request) => summarise(await compareRequest(request), 'en').warnings.length;
  expect([await warnings(hotel), await warnings({ ...hotel, point })]).toEqual([0, 1]);
  expect(await warnings({ ...hotel, point, changes: [{ from: '2019-02-01', breaker: '3x25' }] })).toBe(0);
  const [priced] = await pricePins(hotel, [{ ...pinOf(hotel, 'pin-1', 'C8'), point }]);
  expect(summarisePin(priced, 'en').column.tooSmall).toBe(true);
});

it('says that the shipped VAT rate is an assumption, though a worker gets only a copy of it', async () => {
  const point = { voltage: 'NN', breaker: '3x25', metering: 'C' };
  const usage = [{ from: '2026-01-01', to: '2026-12-31', kwh: '1000' }];
  const { best } = await compareRequest(requestSchema.parse({ decision: '0077/2026/E', point, usage }));
  expect(best.levyNotes.map(({ messageKey }) => messageKey)).toContain('pricing.levy.vatWithSupply');
});
