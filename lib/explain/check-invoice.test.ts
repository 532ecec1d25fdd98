import { expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { month } from '@/test/pricing';
import { shippedDecision, shippedDecisions, shippedLevies } from '@/test/shipped';
import { checkInvoice, checkRequestSchema } from './check-invoice';

function checked(input, amounts) {
  const lines = Object.entries(amounts).map(([kind, amount]) => ({ kind, amount }));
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
  [{ energy: '610.32' }, 'other-rate', 'matches C1'],
  [{ losses: '42386.40' }, 'unit-slip', '1,000 times too high'],
  [{ energy: '0.54' }, 'unit-slip', '1,000 times too low'],
  [{ energy: '647.81' }, 'vat-included', '20 % VAT'],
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
