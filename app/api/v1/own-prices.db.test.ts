import { describe, expect, it } from 'vitest';
import { addDays } from '@/lib/core/calendar';
import { db } from '@/lib/server/platform/db';
import { PRICE_LISTS } from '@/test/price-lists';
import { shippedDecision } from '@/test/shipped';
import { POST as advice } from './advice/route';
import { POST as check } from './check/route';
import { POST as compare } from './compare/route';
import { POST as explain } from './explain/route';
import { POST as extract } from './extract/route';
import { POST as quote } from './quote/route';

async function call(route, body) {
  const sent = body instanceof FormData ? body : JSON.stringify(body);
  const response = await route(
    new Request('http://localhost/api', { method: 'POST', body: sent, headers: { 'accept-language': 'en' } }),
  );
  return { status: response.status, ...(await response.json()) };
}

const NUMBER = '0198/2021/E';

/** The published decision, number and all, with 0.03 € in place of 0.024486 € for a kWh on C2-X3. */
function altered(fields = {}) {
  const decision = structuredClone(shippedDecision(NUMBER));
  Object.assign(decision.rates.find(({ code }) => code === 'C2-X3')?.charges[1] ?? {}, { price: '0.03' });
  return { ...decision, ...fields };
}

const shop = {
  decision: altered(),
  rate: 'C2-X3',
  point: { voltage: 'NN', metering: 'C', breaker: '3x25' },
  usage: [{ from: '2021-03-01', to: '2021-03-31', kwh: 1000 }],
};

describe('a decision sent as a document', () => {
  it('prices the request, is marked as own, and leaves the published one alone', async () => {
    const stored = await db.decisionVersion.count();
    const own = await call(quote, shop);
    // 3 × 25 × 0.2202, 1000 × 0.03 and 1000 × 0.007238
    expect(own.byKind).toEqual({ capacity: '16.52', energy: '30.00', losses: '7.24' });
    expect(own.periods[0].lines[0].source).toEqual({ decision: NUMBER, clause: 'A.III.a', own: true });
    expect(own.notes).toContainEqual(expect.stringContaining('not a published'));
    const published = await call(quote, { ...shop, decision: NUMBER });
    expect(published.byKind.energy).toBe('24.49');
    expect(published.periods[0].lines[0].source).toEqual({ decision: NUMBER, clause: 'A.III.a' });
    expect(await db.decisionVersion.count()).toBe(stored);
  });

  it('serves compare, advice, explain and check', async () => {
    expect((await call(compare, shop)).best.total).toBe('53.76');
    expect((await call(advice, shop)).current.total).toBe('53.76');
    const { difference, causes } = await call(explain, { before: { ...shop, decision: NUMBER }, after: shop });
    expect(difference).toBe('5.51');
    expect(causes).toMatchObject([{ cause: 'prices', text: expect.stringContaining(`own prices (${NUMBER})`) }]);
    const invoice = Object.entries({ capacity: '16.52', energy: '24.49', losses: '7.24' }).map(([kind, amount]) => ({
      kind,
      amount,
    }));
    expect((await call(check, { ...shop, invoice })).findings).toMatchObject([{ kind: 'energy', expected: '30.00' }]);
  });

  it('goes with meter files', async () => {
    const { usage, ...request } = shop;
    const form = new FormData();
    form.set('request', JSON.stringify(request));
    form.set('file', new File(['from,to,kWh\n2021-03-01,2021-03-31,1000'], 'march.csv'));
    expect((await call(quote, form)).total).toBe('53.76');
  });

  it('is not what a change means by its number', async () => {
    const usage = [...shop.usage, { from: '2021-04-01', to: '2021-04-30', kwh: 1000 }];
    const { periods } = await call(quote, { ...shop, usage, changes: [{ from: '2021-04-01', decision: NUMBER }] });
    expect(periods.map(({ total }) => total)).toEqual(['53.76', '48.25']);
  });

  it('needs no number, and is followed by other own prices', async () => {
    const next = { ...shippedDecision(NUMBER), number: undefined, operator: undefined, validFrom: '2021-04-01' };
    const usage = [...shop.usage, { from: '2021-04-01', to: '2021-04-30', kwh: 1000 }];
    const decision = altered({ validTo: '2021-03-31' });
    const { periods } = await call(quote, { ...shop, decision, usage, otherPrices: [next], followDecisions: true });
    expect(periods.map(({ total }) => total)).toEqual(['53.76', '48.25']);
    expect(periods[1].lines[0].source.decision).toBe('own:2021-04-01');
  });

  it('puts its levies before those on file', async () => {
    const tss = {
      kind: 'tss',
      from: '2021-01-01',
      to: '2021-12-31',
      bands: [{ value: 7 }],
      source: 'x',
      secondary: false,
    };
    const { levies } = await call(quote, { ...shop, decision: altered({ levies: [tss] }) });
    expect(levies.lines.map(({ kind, amount }) => [kind, amount])).toEqual([
      ['tss', '7.00'],
      ['tps', '23.74'],
      ['nuclear-fund', '3.27'],
    ]);
  });

  it('is refused by the field at fault', async () => {
    const fieldsOf = async (decision) => (await call(quote, { ...shop, decision })).problems.map(({ field }) => field);
    const [rate] = altered().rates;
    const withPrice = { ...rate, charges: rate.charges.with(1, { ...rate.charges[1], price: '0,03' }) };
    expect(await fieldsOf(altered({ rates: [withPrice], colour: 1 }))).toEqual([
      'decision.rates.0.charges.1.price',
      'decision.colour',
    ]);
    expect(await fieldsOf(altered({ validTo: '2020-01-01' }))).toEqual(['decision.validTo']);
    for (const decision of [5, null, [], '', undefined, 'own:2021-01-01'])
      expect(await fieldsOf(decision)).toEqual(['decision']);
  });

  it('is refused when its rates and the periods are too many together', async () => {
    const base = altered();
    const rates = Array.from({ length: 40 }, (_, index) => ({ ...base.rates[1], code: `X${index}` }));
    const usage = Array.from({ length: 52 }, (_, index) => addDays('2021-03-01', index)).map((day) => ({
      from: day,
      to: day,
      kwh: 1,
    }));
    const request = { decision: { ...base, rates, sharedCharges: [] }, point: { voltage: 'VN', mrkKw: 100 }, usage };
    expect((await call(compare, request)).detail).toMatch(/decision.rates.*120 options/);
    request.decision.rates = rates.slice(0, 13);
    expect((await call(compare, request)).detail).toMatch(/decision.rates.*39 options.*52 periods/);
  });
});

describe('extract', { timeout: 60_000 }, () => {
  const upload = (text) => {
    const form = new FormData();
    form.set('file', new File([text], 'prices.txt'));
    return call(extract, form);
  };

  it('gives a price list as a decision that a request takes', async () => {
    const { decision, lines, missing } = await upload(PRICE_LISTS['labelled lines with leaders'].text);
    expect([lines['rates.0.charges.1.price'], missing]).toEqual([7, []]);
    const usage = [{ from: '2026-03-01', to: '2026-03-31', kwh: 1000 }];
    // 75 × 0.2310 + 27.15 + 11.02, levies of 11.10 + 14.20 + 3.30, and 23 %
    expect(await call(quote, { ...shop, decision, usage })).toMatchObject({ total: '55.50', grossTotal: '103.44' });
    const overNewYear = [{ from: '2025-12-01', to: '2025-12-31', kwh: 1000 }, ...usage];
    expect((await call(quote, { ...shop, decision, usage: overNewYear })).vat.percent).toBe('23');
  });

  it('names what it cannot read', async () => {
    expect(await upload('Zápisnica z porady')).toMatchObject({ status: 422, problems: [{ field: 'file' }] });
    expect((await call(extract, {})).status).toBe(415);
  });
});
