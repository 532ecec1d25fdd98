import { describe, expect, it } from 'vitest';
import { compare } from '@/lib/advice/compare';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { draftAfter } from '@/lib/tariff/derive-draft';
import { month, refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { quote, quoteTotal } from './quote';
import { requestSchema } from './request';

const energy = { mechanism: 'energy', price: '0.02', unit: 'kWh' };
const rate = (voltage, charges, unpriced) => ({
  code: 'R',
  name: { sk: 'Vymyslená' },
  voltage,
  charges,
  unpriced,
  conditions: [],
});
const document = (rates, more = {}) => ({
  number: '0001/2026/E',
  operator: { name: 'Invented', ico: '00000001', address: 'Invented' },
  ...{ validFrom: '2026-01-01', validTo: '2026-12-31', priceList: true, partial: true, amends: [], cancels: [] },
  ...{ proration: { method: 'days-of-month' }, rkLimits: {}, sharedCharges: [], regimes: {}, changeRules: {} },
  rates,
  ...more,
});
const prices = (...args) => parseInput(decisionSchema, document(...args));
const request = (point, ...usage) => parseInput(requestSchema, { decision: '0001/2026/E', rate: 'R', point, usage });
const priced = (decision, ...args) => {
  const result = quote(decision, request(...args));
  worded('sk', result);
  return worded('en', result);
};

const perAmpere = { mechanism: 'per-ampere', price: '0.2', priceFor: 'each-phase', perKwUnknown: true };
const nn = prices([
  rate('NN', [perAmpere, energy], ['losses', 'rk-overrun', 'mrk-overrun', 'reactive-supply', 'producer']),
]);
const NN = { voltage: 'NN', metering: 'A', breaker: '3x100' };
const terms = { mechanism: 'rk-terms', perKw: { '12m': '5' } };
const VN = { voltage: 'VN', mrkKw: 800, rk: { kw: 600, type: '12m' } };
const march = (measured) => month('2026-03', { kwh: 1000, ...measured });

describe('a charge without a price', () => {
  it('has no line, and is listed in the periods where it may be owed', () => {
    const april = month('2026-04', { kwh: 1000, peakKw: 70, capacitiveKvarh: 5 });
    const result = priced(nn, { ...NN, rk: { amps: 50 } }, march({ peakKw: 30, capacitiveKvarh: 0 }), april);
    expect(result.byKind).toEqual({ capacity: '60.00', energy: '40.00' });
    const all = ['losses', 'rk-overrun', 'mrk-overrun', 'reactive-supply'];
    expect(result.periods.map(({ notEvaluated }) => notEvaluated)).toEqual([['losses'], all]);
    expect(result.notEvaluated).toEqual(all);
    expect(result.notes[0]).toContain('no price was given: Losses, RK overrun, MRK overrun and Reactive supply');
  });

  it('does not borrow the price per ampere for an RK in kW, nor count as free in a search', () => {
    const point = { ...NN, rk: { kw: 40 } };
    expect(priced(nn, point, march({ peakKw: 30 }))).toMatchObject({
      total: '20.00',
      notEvaluated: expect.arrayContaining(['capacity']),
    });
    expect(refusalOf(() => quoteTotal(nn, request(point, march())))).toEqual({
      field: 'point.rk.kw',
      text: expect.stringContaining('Rate R has no price given for an RK agreed in kW.'),
    });
    expect(compare(nn, request(point, march()))).toMatchObject({
      current: null,
      best: { total: '20.00', saving: null },
    });
  });

  it('prices the one overrun that has a price', () => {
    const overrun = { mechanism: 'overrun-per-kw', rk: { price: '30' } };
    const result = priced(prices([rate('VN', [terms, energy, overrun], ['mrk-overrun'])]), VN, march({ peakKw: 810 }));
    expect(result).toMatchObject({ byKind: { 'rk-overrun': '6000.00' }, notEvaluated: ['mrk-overrun'] });
  });

  it('takes the surcharge that builds on it along', () => {
    const share = { mechanism: 'power-factor-share', energySharePercent: '50' };
    const { powerFactorTable } = shippedDecision('0198/2021/E');
    const decision = prices([rate('VN', [terms, energy, share])], { powerFactorTable });
    const result = priced(decision, { ...VN, rk: { kw: 600, type: '1m' } }, march({ inductiveKvarh: 900 }));
    expect(result).toMatchObject({ total: '20.00', notEvaluated: ['capacity', 'power-factor'] });
  });

  it('does not borrow a neighbouring breaker band', () => {
    const bands = [{ upToAmps: 25 }, { upToAmps: 32, price: '9' }];
    const table = { mechanism: 'breaker-table', bands, singlePhaseUpToAmps: 25, agreedKw: 'as-amps' };
    const decision = prices([rate('NN', [table, energy])]);
    const capacity = (breaker) => priced(decision, { voltage: 'NN', breaker }, march()).byKind.capacity;
    expect(['3x25', '3x32', '3x40'].map(capacity)).toEqual([undefined, '9.00', undefined]);
  });

  it('keeps an RK type out of the ranking', () => {
    const { options, best } = compare(prices([rate('VN', [terms, energy])]), request(VN, march()));
    expect(best).toMatchObject({ rk: { type: '12m' }, total: '3020.00' });
    expect(options.map(({ total }) => total)).toEqual(['3020.00', null, null]);
  });
});

it('cites a price list, and names a rate in Slovak where it has no English name', () => {
  expect(nn.rates[0].name).toEqual({ sk: 'Vymyslená', en: 'Vymyslená' });
  const [line] = priced(nn, NN, { from: '2026-03-01', to: '2026-03-10', kwh: 1 }).periods[0].lines;
  expect(line.source.clause).toBe('cenník');
  expect(line.steps.join(' ')).toContain('(price list)');
});

it.each([
  ['proration.clause', document([rate('NN', [energy])], { priceList: false })],
  ['rates.0.charges.0.perKw.3m', document([rate('VN', [terms, energy])], { partial: false })],
  ['rates.0.unpriced', document([rate('NN', [energy], ['losses'])], { partial: false })],
  ['rates.0.unpriced', document([rate('NN', [energy], ['energy'])])],
  ['rates.0.charges.0.mechanism', document([rate('NN', [{ mechanism: { toString: 1 } }])])],
  ['rates.0.unpriced', document([rate('VN', [terms, energy, { mechanism: 'overrun-per-kw' }])])],
  ['rates.0.charges.0.perKw', { ...document([]), ...draftAfter(nn, 'copy').decision }, { partial: undefined }],
])('refuses a gap at %s that the document does not own up to', (field, given, more = {}) => {
  expect(refusalOf(() => parseInput(decisionSchema, { ...given, ...more })).field).toBe(field);
});
