import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { month } from '@/test/pricing';
import { shippedDecision, shippedLevies } from '@/test/shipped';
import { checkInvoice, checkRequestSchema } from '../check-invoice';

// ZSD's C2-X3 of 2026 on 3x125 A and 9,000 kWh in April: 375 × 0.2202, 9,000 × 0.025939 and × 0.010468. For each MWh,
// TSS is 10.9796, TPS 14.071, the nuclear fund 3.27 and excise 1.32. The first ten days hold 3 MWh.
const FIXED = { capacity: '82.58', energy: '233.45', losses: '94.21', 'nuclear-fund': '29.43' };
const WHOLE = { tss: '98.82', tps: '126.64', excise: '11.88' };
const TEN_DAYS = { tss: '32.94', tps: '42.21', excise: '3.96' };
const tenDays = (...kinds) => kinds.map((kind) => ({ kind, from: '2026-04-01', to: '2026-04-10' }));

function checked(amounts, levyDays?, levies = shippedLevies) {
  const lines = Object.entries({ ...FIXED, ...amounts }).map(([kind, line]) => ({
    kind,
    ...(typeof line === 'string' ? { amount: line } : line),
  }));
  const { invoice, ...request } = parseInput(checkRequestSchema, {
    ...{ decision: '0077/2026/E', rate: 'C2-X3', point: { voltage: 'NN', metering: 'C', breaker: '3x125' } },
    ...{ usage: [month('2026-04', { kwh: 9000 })], invoice: lines, levyDays },
  });
  const setting = { decision: shippedDecision('0077/2026/E'), request, levyDays: request.levyDays };
  const result = checkInvoice(setting, invoice, levies, []);
  worded('sk', result);
  return worded('en', result);
}
const causes = ({ findings }) => findings.map(({ kind, cause }) => `${kind} ${cause}`);

describe('a levy whose days are stated', () => {
  const moved = tenDays('tss', 'tps', 'excise');

  it('is right for those days', () => expect(checked(TEN_DAYS, moved).matches).toBe(true));

  it.each([
    [WHOLE, ['65.88', '84.43', '7.92']],
    [{ ...WHOLE, excise: TEN_DAYS.excise }, ['65.88', '84.43']],
  ])('is too high for all of the period, by a missed change of supplier', (amounts, differences) => {
    const { findings, explanations } = checked(amounts, moved);
    expect(findings.map(({ difference }) => difference)).toEqual(differences);
    expect(explanations).toMatchObject([{ mistakes: [{ text: expect.stringContaining('change of supplier') }] }]);
  });

  it('is too low for fewer days', () =>
    expect(checked({ tss: '16.47', tps: '21.11' }, moved).findings).toMatchObject([
      { kind: 'tss', expected: '32.94' },
      { kind: 'tps', expected: '42.21' },
    ]));

  it('counts no day twice', () => expect(checked(TEN_DAYS, [...moved, ...moved]).matches).toBe(true));
});

describe('a levy whose days are not stated', () => {
  const stated = (amount, unitPrice) => ({ amount, quantity: '3', unit: 'MWh', unitPrice });

  it('is neither right nor wrong for a part of the energy', () => {
    expect(causes(checked(TEN_DAYS))).toEqual(['tss unchecked', 'tps unchecked', 'excise unchecked']);
    expect(causes(checked({ ...WHOLE, excise: stated('3.96', '1.32') }))).toEqual(['excise unchecked']);
    expect(checked({ tps: stated('42.21', '14.071') }).findings).toMatchObject([
      { expected: null, why: expect.stringContaining('carried the imbalance for only a part') },
    ]);
  });

  it('does not hide a wrong reading beside it', () => {
    // 12,000 kWh, of which 4,000 in the ten days.
    const invoice = { energy: '311.27', losses: '125.62', 'nuclear-fund': '39.24', tss: '43.92', tps: '56.28' };
    expect(checked(invoice).explanations).toMatchObject([{ mistakes: [{ cause: 'quantity', billed: '12000' }] }]);
  });

  it.each([
    ['every line is for 3,000 kWh', { ...TEN_DAYS, energy: '77.82', losses: '31.40', 'nuclear-fund': '9.81' }],
    ['TPS and TSS are for different shares', { tss: WHOLE.tss, tps: stated('42.21', '14.071') }],
    ['its price is another', { tps: { ...stated('42.21', '4.69'), quantity: '9' } }],
    ['nothing bears its price out', { tps: TEN_DAYS.tps }],
    ['it is the nuclear fund, which stays with the operator', { 'nuclear-fund': stated('9.81', '3.27') }],
  ])('is wrong where %s', (_, amounts) => {
    const { findings } = checked(amounts);
    expect(findings.length).toBeGreaterThan(0);
    expect(findings.filter(({ difference }) => difference === null)).toEqual([]);
  });
});

it('allows the 19 % of electricity beside an operator’s 23 %, if the invoice sells some', () => {
  const vat = { kind: 'vat', from: '2025-01-01', to: '2026-12-31', bands: [{ value: '23' }], source: 'Own' };
  const levies = [vat, ...shippedLevies];
  // 19 % of 1,439.67 and of 439.67 (VAT Act, 27).
  const supply = { kind: null, aside: 'own', amount: '1000' };
  expect(checked({ supply, vat: '273.54' }, undefined, levies).matches).toBe(true);
  expect(causes(checked({ vat: '83.54' }, undefined, levies))).toEqual(['vat vat-rate']);
});
