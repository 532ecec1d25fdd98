import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { month } from '@/test/pricing';
import { shippedDecision, shippedDecisions, shippedLevies } from '@/test/shipped';
import cases from './cases.json';
import { checkInvoice, checkRequestSchema } from './check-invoice';

function checked(input, amounts) {
  const lines = Array.isArray(amounts) ? amounts : Object.entries(amounts).map(([kind, amount]) => ({ kind, amount }));
  const { invoice, ...request } = parseInput(checkRequestSchema, { ...input, invoice: lines });
  const result = checkInvoice(
    { decision: shippedDecision(request.decision), request },
    invoice,
    shippedLevies,
    shippedDecisions,
  );
  worded('sk', result);
  return worded('en', result);
}

// 0107/2018/E, C2, 3x40 A, from 20 March: 10.20 × (9 + 12 × 12/365), 8 MWh × 67.48 and × 5.2983.
const shop = {
  decision: '0107/2018/E',
  rate: 'C2',
  point: { voltage: 'NN', metering: 'C', breaker: '3x40' },
  usage: [{ from: '2019-03-20', to: '2019-12-31', kwh: 8000 }],
};
const right = { capacity: '95.82', energy: '539.84', losses: '42.39' };

it('accepts a right invoice, levies included', () => {
  expect(checked(shop, { ...right, tss: '47.55', excise: 10.56 })).toMatchObject({ matches: true, findings: [] });
});

it.each([
  // 12.75 × 9.3945
  [{ capacity: '119.78' }, 'breaker-band', 'matches 3x50 A'],
  [{ capacity: '102.00' }, 'proration', 'billed as a whole one'],
  // 10.20 × (9 + 12/31)
  [{ capacity: '95.75' }, 'proration', 'by their own days'],
  // 8 × 65.98
  [{ energy: '527.84' }, 'other-prices', '0276/2016/E'],
  [{ energy: '610.32' }, 'other-rate', 'billed under C1'],
  [{ losses: '42386.40' }, 'unit-slip', '1,000 times too high'],
  [{ energy: '0.54' }, 'unit-slip', '1,000 times too low'],
  [{ energy: '647.81' }, 'vat-included', 'alone is exactly 20 % higher'],
  [{ energy: '539.85' }, 'rounding', 'within rounding'],
  [{ energy: '560.00' }, 'unknown', 'price is 70 € per MWh instead of 67.4800 €'],
  [{ 'power-factor': '9.00' }, 'not-due', 'no such charge'],
])('%j is %s', (wrong, cause, text) => {
  const [[kind, invoiced]] = Object.entries(wrong);
  const { matches, findings } = checked(shop, { ...right, ...wrong });
  expect(matches).toBe(false);
  expect(findings).toMatchObject([
    { kind, invoiced, expected: right[kind] ?? '0.00', cause, text: expect.stringContaining(text) },
  ]);
});

it('names a charge that the invoice lacks', () => {
  expect(checked(shop, { capacity: '95.82', energy: '539.84' }).findings).toMatchObject([
    { kind: 'losses', cause: 'missing', difference: '-42.39' },
  ]);
});

it('finds swapped bands', () => {
  const request = { ...shop, rate: 'C4', usage: [{ ...shop.usage[0], ntKwh: 3000 }] };
  // 3 × 80.34 and 5 × 5.55
  const { findings } = checked(request, { 'energy-vt': '241.02', 'energy-nt': '27.75' });
  expect(findings.filter(({ cause }) => cause === 'bands-swapped')).toHaveLength(2);
});

it('finds a wrong RK type, and does not call what it cannot evaluate wrong', () => {
  const point = { voltage: 'VN', mrkKw: 600, rk: { kw: 500, type: '12m' } };
  const request = { decision: '0198/2021/E', rate: 'X2', point, usage: [month('2021-03', { kwh: 80000 })] };
  const { findings } = checked(request, {
    capacity: '3081.00',
    energy: '782.08',
    losses: '256.00',
    'power-factor': '50',
    tss: '1',
  });
  expect(findings).toMatchObject([
    { kind: 'capacity', cause: 'rk', text: expect.stringContaining('monthly RK') },
    { kind: 'power-factor', cause: 'unchecked', expected: null },
    { kind: 'tss', cause: 'unchecked', expected: null },
  ]);
});

const named = ({ explanations }) =>
  explanations.map(({ mistakes }) =>
    mistakes
      .map(({ cause, billed }) => `${cause} ${billed ?? ''}`.trim())
      .sort()
      .join(' + '),
  );
const ofCase = (name, invoice = cases[name].invoice) => checked(cases[name], invoice);
const [OLD_RK, READING] = ['An invoice with the old RK', 'An invoice with a wrong reading'];
const plant = cases[OLD_RK];

describe('an invoice as a whole', () => {
  it('has an old RK, not VAT, where the other lines match without it', () => {
    const result = ofCase(OLD_RK);
    expect(named(result)).toEqual(['rk 600']);
    expect(result.findings).toMatchObject([{ kind: 'capacity', cause: 'rk', alternatives: [], difference: '455.45' }]);
    expect(result.findings[0].text).toContain('billed with RK 600 kW instead of 500 kW');
  });

  it('has one wrong reading behind both energy lines', () => {
    const result = ofCase(READING);
    expect(named(result)).toEqual(['quantity 14400']);
    const why = 'Likely a wrong reading: billed for 14,400 kWh instead of 12,000.';
    expect(result.findings).toMatchObject(['energy', 'losses'].map((kind) => ({ kind, cause: 'quantity', why })));
  });

  // Right: 500 × 4.5545, 100 MWh × 9.776 and × 3.20.
  it.each([
    ['VAT in every line', { capacity: '2732.70', energy: '1173.12', losses: '384.00' }, ['vat-included 20']],
    ['two mistakes', { capacity: '2732.70', energy: '1075.36', losses: '352.00' }, ['quantity 110000 + rk 600']],
    ['an RK above today’s MRK', { capacity: '4099.05', energy: '977.60', losses: '320.00' }, ['rk 900']],
    // 50 kW × 33.1939
    [
      'the fine that follows from an RK',
      { capacity: '1821.80', energy: '977.60', losses: '320.00', 'rk-overrun': '1659.70' },
      ['rk 400'],
    ],
    // 12.5 kW × 33.1939
    [
      'another peak',
      { capacity: '2277.25', energy: '977.60', losses: '320.00', 'rk-overrun': '414.92' },
      ['quantity 512.5'],
    ],
  ])('finds %s', (_, invoice, expected) => expect(named(checked(plant, invoice))).toEqual(expected));

  const rightPlant = { capacity: '2277.25', energy: '977.60', losses: '320.00' };
  const withMonth = (measured) => ({ ...plant, usage: [{ ...plant.usage[0], ...measured }] });
  it.each([
    // 100 kW × 33.1939 and × 99.5818
    ['rk 600', withMonth({ peakKw: 700 }), { ...rightPlant, 'rk-overrun': '3319.39', 'mrk-overrun': '9958.18' }],
    // 600 kW × 6.162
    ['rk 600 1m', plant, { ...rightPlant, capacity: '3697.20' }],
    [
      'other-terms',
      withMonth({ capacitiveKvarh: 1000, waivers: ['compensation-rebuild'] }),
      { ...rightPlant, 'reactive-supply': '16.60' },
    ],
    [
      'duplicate',
      plant,
      [...Object.entries(rightPlant), ['losses', '320.00']].map(([kind, amount]) => ({ kind, amount })),
    ],
    ['quantity 100000', withMonth({ kwh: 0 }), rightPlant],
  ])('finds %s first', (expected, request, invoice) => expect(named(checked(request, invoice))[0]).toBe(expected));

  it('names two causes that fit, until the stated figures decide', () => {
    // 15 of April's 30 days, or half the RK.
    const april = { ...plant, usage: [month('2022-04', { kwh: 100000, peakKw: 200 })] };
    const rest = [
      { kind: 'energy', amount: '977.60' },
      { kind: 'losses', amount: '320.00' },
    ];
    const both = checked(april, [{ kind: 'capacity', amount: '1138.63' }, ...rest]);
    expect(named(both)).toEqual(['rk 250', 'proration 15']);
    expect(both.findings).toMatchObject([
      { cause: 'rk', alternatives: ['proration'], why: expect.stringMatching(/250 kW.*15 days/) },
    ]);
    // 500 kW at half the price is neither.
    const stated = checked(april, [
      { kind: 'capacity', amount: '1138.63', quantity: 500, unitPrice: '2.27725' },
      ...rest,
    ]);
    expect(stated.findings).toMatchObject([{ cause: 'unit-price', why: expect.stringContaining('2.27725 € per') }]);
  });

  it('tells a price a fifth higher from a reading by the stated quantities', () => {
    const lines = [
      { kind: 'capacity', amount: '2277.25' },
      { kind: 'energy', amount: '1173.12', quantity: 100000, unit: 'kWh', unitPrice: '0.0117312' },
      { kind: 'losses', amount: '384.00', quantity: 100, unitPrice: '3.84' },
    ];
    expect(checked(plant, lines).findings.map(({ cause }) => cause)).toEqual(['unit-price', 'unit-price']);
    const misadded = lines.with(1, {
      kind: 'energy',
      amount: '997.60',
      quantity: 100,
      unit: 'MWh',
      unitPrice: '9.776',
    });
    expect(checked(plant, misadded).findings[0]).toMatchObject({
      cause: 'arithmetic',
      why: expect.stringContaining('€977.60'),
    });
  });

  it('says so where nothing fits, and still names what does', () => {
    const result = checked(plant, { capacity: '2732.70', energy: '1001.17', losses: '301.90' });
    expect(named(result)).toEqual(['rk 600']);
    expect(result.unexplained).toEqual(['energy', 'losses']);
  });

  it('keeps a line that the invoice lacks apart from the mistake in the others', () => {
    expect(ofCase(READING, { capacity: '76.44', energy: '971.71' }).findings).toMatchObject([
      { cause: 'quantity', why: expect.stringContaining('No other line confirms it') },
      { kind: 'losses', cause: 'missing' },
    ]);
  });

  it('finds a two-band rate billed to a one-band meter', () => {
    // C4, 3x25 A: 12 × 8.07, 9 MWh × 80.34 and 3 × 5.55.
    const result = ofCase(READING, { capacity: '96.84', 'energy-vt': '723.06', 'energy-nt': '16.65', losses: '63.58' });
    expect(named(result)).toEqual(['other-rate C4']);
    expect(new Set(result.findings.map(({ cause }) => cause))).toEqual(new Set(['other-rate']));
  });

  it('finds a change of contract that was missed', () => {
    const changes = [{ from: '2019-07-01', breaker: '3x16' }];
    const { findings } = checked(
      { ...cases[READING], changes },
      { capacity: '76.44', energy: '809.76', losses: '63.58' },
    );
    expect(findings).toMatchObject([{ cause: 'breaker-band', why: expect.stringContaining('change of 1 Jul 2019') }]);
  });

  it('counts lines that are set aside in the base of VAT alone', () => {
    const lines = Object.entries(right).map(([kind, amount]) => ({ kind, amount }));
    const withVat = (amount, given = lines) =>
      checked(shop, [...given, { kind: null, amount: '1000' }, { kind: 'vat', amount }]);
    // 20 % and 23 % of 1 678.05
    expect(withVat('335.61')).toMatchObject({ matches: true, setAside: { count: 1, amount: '1000.00' } });
    expect(withVat('385.95').findings).toMatchObject([{ kind: 'vat', cause: 'vat-rate', expected: '335.61' }]);
    expect(withVat('340.40', lines.with(0, { kind: 'capacity', amount: '119.78' })).findings).toMatchObject([
      { cause: 'breaker-band' },
      { kind: 'vat', cause: 'breaker-band', difference: '4.79', why: expect.stringContaining('only because they do') },
    ]);
  });

  it('takes what the request leaves open as the invoice has it', () => {
    const point = { voltage: 'NN', breaker: '3x25' };
    const request = { decision: '0198/2021/E', rate: 'C2-X3', point, usage: [month('2024-03', { kwh: 1000 })] };
    // 75 × 0.2202; TPS of the band above 1 GWh a year, 11.90 €/MWh.
    const invoice = { capacity: '16.52', energy: '24.49', losses: '7.24', 'mrk-overrun': '99.58', tps: '11.90' };
    const { findings, bill } = checked(request, invoice);
    expect(findings).toMatchObject([{ kind: 'mrk-overrun', cause: 'unchecked' }]);
    expect(bill.notes.join()).toMatch(/read monthly, so it was checked as one.*billed in the band/);
    const stated = checked({ ...request, point: { ...point, metering: 'C' }, levies: { yearlyKwh: 12000 } }, invoice);
    expect(stated.findings.map(({ cause }) => cause)).toEqual(['not-due', 'levy-band']);
  });

  it('calls a charge without a price neither right nor wrong', () => {
    const point = { voltage: 'NN', metering: 'A', breaker: '3x125' };
    const usage = [month('2026-03', { kwh: 10000, peakKw: 50, inductiveKvarh: 9000 })];
    // 375 × 0.2202, and 12 000 kWh × 0.025939 and × 0.010468.
    const { findings } = checked(
      { decision: '0077/2026/E', rate: 'C2-X3', point, usage },
      { capacity: '82.58', energy: '311.27', losses: '125.62', 'power-factor': '40' },
    );
    expect(findings).toMatchObject([
      { cause: 'quantity' },
      { cause: 'quantity' },
      {
        kind: 'power-factor',
        cause: 'unchecked',
        expected: null,
        why: expect.stringContaining('neither right nor wrong'),
      },
    ]);
  });
});
