import { describe, expect, it } from 'vitest';
import { month } from '@/test/pricing';
import { POST as check } from './check/route';
import { POST as compare } from './compare/route';
import { POST as explain } from './explain/route';
import { POST as quote } from './quote/route';
import { POST as readings } from './readings/route';

async function call(route, body, language = 'en') {
  const sent = body instanceof FormData ? body : JSON.stringify(body);
  const response = await route(
    new Request('http://localhost/api', { method: 'POST', body: sent, headers: { 'accept-language': language } }),
  );
  return { status: response.status, ...(await response.json()) };
}

/** April 2021 at a steady power, but for the given quarter-hours. */
function april(kw, peaks = {}) {
  const start = Date.parse('2021-03-31T22:00Z');
  const rows = Array.from(
    { length: 30 * 96 },
    (_, index) => `${new Date(start + index * 900_000).toISOString()},${peaks[index] ?? kw}`,
  );
  return new File([['start,kW', ...rows].join('\n')], 'april.csv');
}

function form(request, ...files) {
  const data = new FormData();
  if (request) data.set('request', JSON.stringify(request));
  files.forEach((file, index) => data.append(index === 0 ? 'file' : 'tractionFile', file));
  return data;
}

const point = { voltage: 'NN', metering: 'A', breaker: '3x25' };
const shop = {
  decision: '0107/2018/E',
  rate: 'C2',
  point,
  usage: [{ from: '2019-01-01', to: '2019-12-31', kwh: 12000 }],
};
const plant = {
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', metering: 'A', mrkKw: 200, rk: { kw: 150, type: '12m' } },
};

describe('quote', () => {
  it('gives explained lines, with levies apart, in the language asked for', async () => {
    const answer = await call(quote, shop, 'sk');
    expect(answer).toMatchObject({ status: 200, total: '949.78', levies: { total: '422.42' } });
    // 20 % of 949.78 + 422.42
    expect(answer.vat).toMatchObject({ amount: '274.44' });
    expect(answer.periods[0].lines[1]).toMatchObject({
      kind: 'energy',
      quantity: '12',
      unit: 'MWh',
      unitPrice: '67.4800',
      amount: '809.76',
      source: { decision: '0107/2018/E', clause: '2.2' },
      explanation: expect.stringMatching(/^Distribuovalo sa .* = 809,76\s€\.$/),
    });
  });

  it('gives a file the same total as its usage', async () => {
    const { usage, ...request } = { ...shop, rate: 'C4' };
    const fromFile = await call(quote, form(request, april(10)));
    // 8.07 + 4.8 MWh × 80.34 + 2.4 MWh × 5.55 + 7.2 MWh × 5.2983
    expect(fromFile.total).toBe('445.17');
    expect(
      (await call(quote, { ...request, usage: (await call(readings, form(undefined, april(10)))).usage })).total,
    ).toBe('445.17');
  });

  it('splits a file’s month at a change by its quarter-hours', async () => {
    const answer = await call(
      quote,
      form({ ...plant, changes: [{ from: '2021-04-02', rk: { kw: 160 } }] }, april(100, { 0: 140 })),
    );
    expect(answer.periods[0].lines.filter(({ kind }) => kind === 'energy').map(({ quantity }) => quantity)).toEqual([
      '2410',
      '69600',
    ]);
  });

  it('bills a traction group on the simultaneous peak of its files', async () => {
    const request = { ...plant, traction: { points: [{ name: 'Depot', mrkKw: 200 }] } };
    // The peaks fall apart, so the highest sum is 190 + 50: 240 kW × 4.5545.
    expect((await call(quote, form(request, april(100, { 5: 190 }), april(50, { 9: 120 })))).byKind.capacity).toBe(
      '1093.08',
    );
    expect((await call(quote, form(request, april(100)))).detail).toMatch(/^tractionFile: /);
  });

  it.each([
    [{ ...shop, decision: '0001/2030/E' }, /^decision: /],
    [{ ...shop, rate: undefined }, /^rate: A value is required/],
    [{ ...shop, usage: [{ ...shop.usage[0], kwh: -5 }] }, /^usage\.0\.kwh: Cannot be negative/],
    [{ ...shop, changes: [{ from: '2019-05-01', decision: 'none' }] }, /^changes\.0\.decision: /],
    [null, /wrong kind/],
    [form(shop, april(1)), /^usage: Send either/],
    [form(undefined, april(1)), /^request: /],
  ])('refuses with the field and the cause (%#)', async (body, detail) => {
    expect(await call(quote, body)).toMatchObject({ status: 422, detail: expect.stringMatching(detail) });
  });
});

it('compare ranks the rates and names the best', async () => {
  const { rate, ...request } = shop;
  const { best, options } = await call(compare, request);
  expect(best).toMatchObject({ rate: 'C3', total: '907.78', name: 'Single band, high consumption' });
  expect(options[0]).toEqual(best);
  expect((await call(quote, { ...shop, rate: best.rate, point: { ...point, rk: best.rk } })).total).toBe('907.78');
  expect(options.find((option) => option.rate === 'C10')).toMatchObject({
    eligibility: 'conditional',
    total: '651.82',
  });
});

it('explain splits a difference, and says on which side a request is at fault', async () => {
  const after = { ...shop, usage: [{ ...shop.usage[0], kwh: 13000 }] };
  expect(await call(explain, { before: shop, after })).toMatchObject({
    difference: '72.78',
    causes: [{ cause: 'consumption', amount: '72.78' }],
  });
  expect((await call(explain, { before: shop, after: { ...shop, rate: 'X2' } })).detail).toMatch(/^after\.rate: /);
});

it('check finds the line that differs', async () => {
  const invoice = Object.entries({ capacity: 8.15, energy: 67.48, losses: 5.3 }).map(([kind, amount]) => ({
    kind,
    amount,
  }));
  expect(await call(check, { ...shop, usage: [month('2019-05', { kwh: 1000 })], invoice })).toMatchObject({
    matches: false,
    findings: [{ kind: 'capacity', invoiced: '8.15', expected: '6.37', text: expect.stringContaining('3x32') }],
  });
});

it.each(['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])(
  'answers %s of an unknown path with a problem',
  async (method) => {
    const route = await import('../[[...unknown]]/route');
    const response = await route[method](new Request('http://localhost/api/v1/quotes', { method }));
    expect([response.status, response.headers.get('content-type')]).toEqual([404, 'application/problem+json']);
  },
);
