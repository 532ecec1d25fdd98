import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { CATALOGS, say } from '@/lib/i18n/say';
import { checkDraft } from '@/lib/tariff/checks';
import { setValue, valueAt } from '@/lib/tariff/draft';
import { ownPricesSchema } from '@/lib/tariff/own-prices';
import { asDecision } from '@/lib/tariff/own-decision';
import { isBillable } from '@/lib/tariff/partial';
import { listPrices } from '@/lib/tariff/prices';
import { settleOwn } from '@/lib/tariff/settle-own';
import { pricesOf } from '@/lib/tariff/short-form/build';
import { formInLink, ownPricesHref, prefilled } from '@/lib/tariff/short-form/link';
import { formOf } from '@/lib/tariff/short-form/reopen';
import { checkedForm } from '@/lib/tariff/short-form/schema';
import { slipIn } from '@/lib/tariff/short-form/units';
import { FAMILIES } from '@/lib/tariff/vocabulary';
import { shippedDecision } from '@/test/shipped';
import { addLevies } from './levies';
import { quote } from './quote';
import { quoteRequestSchema } from './request';

const TODAY = '2026-06-15';
const THREE = { perAmp: '0.2202', energy: '0.025939', losses: '0.010468' };
const form = (fields = {}, ...rates) =>
  prefilled({ family: 'ZSD', rates: rates.length ? rates : [THREE], ...fields }, TODAY);
const own = (typed) => parseInput(ownPricesSchema, pricesOf(parseInput(checkedForm(), typed)));
const MARCH = { from: '2026-03-01', to: '2026-03-31', kwh: '10000' };

function bill(typed, point = {}, usage = {}) {
  const decision = own(typed);
  const request = parseInput(quoteRequestSchema, {
    decision,
    rate: decision.rates[0].code,
    point: { voltage: 'NN', breaker: '3x125', ...point },
    usage: [{ ...MARCH, ...usage }],
  });
  return addLevies(quote(asDecision(decision), request), request, decision.levies ?? []);
}
const VN = { voltage: 'VN', breaker: undefined, mrkKw: '800', rk: { kw: '600', type: '12m' } };

describe('the short form', () => {
  it('prices a month from three figures, in either unit', () => {
    const amounts = { capacity: '82.58', energy: '259.39', losses: '104.68' };
    expect(bill(form())).toMatchObject({ byKind: amounts, whatIf: false });
    expect(bill(form({ unit: 'MWh' }, { ...THREE, energy: '25.939', losses: '10.468' })).byKind).toEqual(amounts);
  });

  it('takes an ampere as its region does, unless told', () => {
    expect(bill(form({ family: 'VSD' }), { metering: 'A' }).byKind.capacity).toBe('27.53');
    expect(bill(form({ family: 'VSD' }, { ...THREE, ampsOf: 'each-phase' }), { metering: 'A' }).byKind.capacity).toBe(
      '82.58',
    );
  });

  it('leaves a charge without a price not evaluated', () => {
    const metered = { peakKw: '90', inductiveKvarh: '9000', capacitiveKvarh: '414' };
    const { byKind, notEvaluated } = bill(form({}, { ...THREE, losses: '' }), {}, metered);
    expect(byKind).toEqual({ capacity: '82.58', energy: '259.39' });
    expect(notEvaluated).toEqual(['losses', 'mrk-overrun', 'power-factor', 'reactive-supply']);
    expect(bill(form({ reactiveSupply: '16.6', reactiveUnit: 'MVArh' }), {}, metered).byKind['reactive-supply']).toBe(
      '6.87',
    );
  });

  it('prices an RK in kW only by its own price', () => {
    const point = { metering: 'A', rk: { kw: '60' } };
    expect(bill(form(), point).notEvaluated).toContain('capacity');
    expect(bill(form({}, { ...THREE, perAmp: '', perKw: '0.95' }), point).byKind.capacity).toBe('57.00');
  });

  it('prices VN from the one RK type that an invoice prints', () => {
    const typed = form({ powerUnit: 'MW', rkOverrun: '33000' }, { voltage: 'VN', rk12m: '4554.5', energy: '0.01' });
    expect(bill(typed, VN, { peakKw: '610' }).byKind).toEqual({
      capacity: '2732.70',
      energy: '100.00',
      'rk-overrun': '330.00',
    });
    expect(bill(typed, { ...VN, rk: { kw: '600', type: '1m' } }).notEvaluated).toContain('capacity');
  });

  it('holds RK to half of MRK from 2025, and to a fifth before', () => {
    const typed = (fields) => form(fields, { voltage: 'VN', rk12m: '4', energy: '0.01' });
    const low = { ...VN, rk: { kw: '300', type: '12m' } };
    expect(() => bill(typed({}), low)).toThrow('rkBelowMinimum');
    expect(bill(typed({ validFrom: '2024-01-01' }), low).byKind.capacity).toBe('1200.00');
  });

  it('takes levies in either unit, and VAT', () => {
    const { levies, vat } = bill(
      form({ levyUnit: 'kWh', tss: '0.011', tps: '0.014', nuclearFund: '0.003', vat: '23' }),
    );
    // (446.65 + 280.00) × 23 %
    expect([levies.total, vat.amount]).toEqual(['280.00', '167.13']);
  });

  it.each(FAMILIES)('borrows no price in %s, and is never billable as own prices', (family) => {
    const prices = own(form({ family }));
    expect(listPrices(prices).map(({ value }) => value)).toEqual(Object.values(THREE));
    expect(isBillable(prices)).toBe(false);
  });

  it.each(FAMILIES)('gives staff in %s a draft with nothing to mend or accept', (family) => {
    const operator = { name: 'Vzor', ico: '12345679', address: 'Vzorová 1' };
    const vn = { voltage: 'VN', rk12m: '4', rk3m: '5', rk1m: '6', energy: '0.01', losses: '0.004' };
    const draft = { ...pricesOf(form({ family, number: '9901/2026/E' }, THREE, vn), 'whole'), operator };
    const { decision, errors, warnings } = checkDraft(draft, { operator, timeline: [] });
    expect([errors, warnings, isBillable(decision)]).toEqual([[], [], true]);
  });

  it('opens again as it was typed', () => {
    const typed = form(
      {
        unit: 'MWh',
        rkOverrun: '30',
        mrkOverrun: '90',
        reactiveSupply: '0.02',
        tss: '11',
        vat: '19',
        operator: 'Vzor',
      },
      { code: 'C4', perAmp: '0.2', ampsOf: 'three-phases', energy: '60', nt: '6', ntHours: '8', losses: '9' },
      { code: 'C9', use: 'unmetered', pointFee: '1.3', perStep: '1.1' },
      { code: 'C10', use: 'public-lighting', perKw: '0.3', energy: '40' },
      { code: 'X2', voltage: 'VN', rk12m: '4', rk1m: '6', energy: '9', powerFactorShare: '49' },
      { code: 'C2', perAmp: '0.2', ampsOf: 'each-phase', energy: '50' },
      { code: 'C2-S', use: 'seasonal', perAmp: '0.02', ampsOf: 'each-phase', energy: '90' },
      { code: 'X2-N', voltage: 'VN', use: 'charging-station', rk12m: '1', energy: '30' },
      { code: 'X2-S', voltage: 'VN', use: 'seasonal', rk12m: '0.2', energy: '28' },
    );
    expect(formOf(own(typed))).toEqual(typed);
    expect(own(typed).rates.flatMap(({ charges }) => charges.filter(({ fallbackRate }) => fallbackRate))).toMatchObject(
      [
        { fallbackRate: 'C2', minSharePercent: '80', settles: 'off-season' },
        { fallbackRate: 'X2', threshold: '0.3' },
        { fallbackRate: 'X2', minRkPercent: '50' },
      ],
    );
    expect(formOf(shippedDecision('0107/2018/E'))).toBeUndefined();
    expect(formInLink(new URLSearchParams(ownPricesHref(typed).split('#')[1]).get('prices'), TODAY)).toEqual(typed);
    expect(formInLink('{"rates":5', TODAY)).toEqual(prefilled({}, TODAY));
  });

  it('names every fault at its field', () => {
    const typed = form(
      { family: '', number: '77', validTo: '2025-01-01', vat: '123' },
      { perAmp: 'abc', energy: '-1', ntHours: '8' },
      {},
    );
    const fields = checkedForm()
      .safeParse(typed)
      .error.issues.map(({ path }) => path.join('.'));
    expect(fields).toEqual([
      ...['family', 'number', 'validTo', 'rates.0.perAmp', 'rates.0.energy', 'rates.0.nt'],
      ...['rates.1.code', 'rates.1.perAmp', 'vat'],
    ]);
  });

  it.each([
    ['energy', '25.939', {}, { way: 'high', mendedBy: 'unit' }],
    ['losses', '0.010468', { unit: 'MWh' }, { way: 'low', mendedBy: 'unit' }],
    ['rk12m', '4554.5', {}, { way: 'high', mendedBy: 'powerUnit' }],
    ['tss', '0.01098', {}, { way: 'low', mendedBy: 'levyUnit' }],
    ['perAmp', '16.52', {}, { way: 'high' }],
    ['energy', '0.025939', {}, undefined],
    ['energy', '0', {}, undefined],
  ])('warns of %s %s', (figure, value, fields, slip) => expect(slipIn(form(fields), figure, value)).toEqual(slip));

  it('says in both languages that the prices are the user’s own, not a decision', () => {
    const { notes } = bill(form({ number: '0077/2026/E', validFrom: '2026-04-01' }));
    expect(notes.map((note) => say('en', note)).join(' ')).toMatch(
      /^Priced by your own prices.*What-if: your own prices hold/,
    );
    expect(notes.map((note) => say('sk', note)).join(' ')).not.toContain('0077');
  });
});

it.each(Object.keys(CATALOGS.en.ownPrices.instead))('has the message that %s stands in for', (key) => {
  expect(valueAt(CATALOGS.en, key.replaceAll('_', '.'))).toMatch(/\{(?:decision|number|before)\}/);
});

describe('an uploaded decision that lacks a figure', () => {
  const lacking = (path, value) =>
    setValue({ decision: shippedDecision('0198/2021/E'), marks: {} }, path, value).decision;
  const lowVoltage = ({ rates }) => rates.find(({ code }) => code === 'C2-X3');

  it('keeps everything else, with that charge and those computed from it unpriced', () => {
    expect(lowVoltage(settleOwn(lacking('rates.4.charges.2.price'))).unpriced).toEqual(['losses']);
    const settled = settleOwn(lacking('rates.4.charges.0.price'));
    expect(lowVoltage(settled).unpriced).toEqual(expect.arrayContaining(['capacity', 'rk-overrun', 'power-factor']));
    expect(settled.rates[1].unpriced).toBeUndefined();
    expect(settleOwn(lacking('regimes.trial.minRkPercent')).regimes.trial).toBeUndefined();
  });

  it('is refused where a figure is wrong or a date is lacking', () => {
    expect(() => settleOwn(lacking('rates.4.charges.2.price', 'x'))).toThrow(
      'rates.4.charges.2.price: input.notNumber',
    );
    expect(() => settleOwn(lacking('validTo'))).toThrow('validTo: input.required');
  });
});
