import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cents, dec, sum } from '@/lib/core/decimal';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { month } from '@/test/pricing';
import { shippedDecision, shippedDecisions, shippedLevies } from '@/test/shipped';
import cases from './cases.json';
import { explainDifference } from './difference';

function side(input) {
  const request = parseInput(quoteRequestSchema, input);
  const decision = shippedDecision(request.decision);
  return {
    decision,
    others: shippedDecisions,
    request,
    bill: addLevies(quote(decision, request, shippedDecisions), request, shippedLevies),
  };
}
const explained = (before, after) => worded('en', explainDifference(side(before), side(after)));
const amounts = ({ causes }) => Object.fromEntries(causes.map(({ cause, amount }) => [cause, amount]));

const shop = ({
  decision = '0107/2018/E',
  rate = 'C4',
  breaker = '3x25',
  changes = [],
  name = '2019-03',
  ...usage
} = {}) => ({
  decision,
  rate,
  point: { voltage: 'NN', metering: 'A', breaker },
  usage: [month(name, { kwh: 1000, ntKwh: 400, ...usage })],
  changes,
});

describe('causes', () => {
  it('are split in the order days, consumption, mix, contract, prices', () => {
    const result = explained(
      shop({ decision: '0276/2016/E', name: '2016-03' }),
      shop({ kwh: 2000, ntKwh: 1000, breaker: '3x32', peakKw: 23 }),
    );
    expect(amounts(result)).toEqual({
      // 1.2 × 78.55 + 0.8 × 5.43 + 2 × 7.7778 = 114.16, against 57.08.
      consumption: '57.08',
      // 0.2 MWh move from 78.55 to 5.43.
      'vt-nt-mix': '-14.62',
      // 19.89 − 7.89
      contract: '12.00',
      // 20.34 + 80.34 + 5.55 + 10.60, against 19.89 + 78.55 + 5.43 + 15.56.
      prices: '-2.60',
      // 2 kW above 21 kW × 15 × 1.968
      overruns: '59.04',
    });
    expect(result.difference).toBe('110.90');
    expect(result.causes.find(({ cause }) => cause === 'contract').text).toBe(
      'The contract changed: the breaker from 3x25 A to 3x32 A.',
    );
    // 2019: 2 × (5.9434 + 25.988 + 3.27). 2016: 7.05 + 22.90.
    expect(amounts(result.wholeBill).levies).toBe('40.46');
  });

  it('put a longer period under days, and its energy under consumption', () => {
    // 8.07 − 8.07 × 10 × 12/365
    expect(amounts(explained(shop({ from: '2019-03-22' }), shop()))).toEqual({ days: '5.42' });
  });

  it('name a change inside the earlier bill as the contract', () => {
    const before = shop({ name: '2019-02', changes: [{ from: '2019-02-15', breaker: '3x32' }] });
    // 20.34, against 14 days each of 8.07 and 20.34 at 12/365: 3.71 + 9.36.
    expect(amounts(explained(before, shop({ breaker: '3x32' }))).contract).toBe('7.27');
  });

  it('are none for equal bills', () =>
    expect(explained(shop(), shop())).toMatchObject({ difference: '0.00', causes: [] }));
});

describe('a surcharge', () => {
  const causeOf = (name, before, after) => explained(before, after).causes.find(({ cause }) => cause === name);
  const partsOf = ({ parts }) => parts.map(({ reason, amount }) => `${reason} ${amount}`);
  const LOWERED = cases['A fine caused by a lower RK'];
  const plant = (measured = {}, point = {}) => ({
    ...LOWERED.before,
    point: { ...LOWERED.before.point, ...point },
    usage: [{ ...LOWERED.before.usage[0], ...measured }],
  });

  it('is tied to a lower RK, which then does not read as a saving', () => {
    // 80 kW × 33.1939, against 100 kW × 4.5545.
    const fine = causeOf('overruns', LOWERED.before, LOWERED.after);
    expect(partsOf(fine)).toEqual(['contract 2655.51']);
    expect(fine.text).toMatch(/RK from 500 kW.* to 400 kW.*peak stayed at 480 kW/);
    expect(causeOf('contract', LOWERED.before, LOWERED.after)).toMatchObject({
      amount: '-455.45',
      text: expect.stringMatching(/€2,655\.51.*cost €2,200\.06/),
    });
    expect(causeOf('contract', LOWERED.after, LOWERED.before).text).toContain('saved €2,200.06');
  });

  it('is tied to export, and says nothing of the peak', () => {
    const { before, after } = cases['A fine for export'];
    const fine = causeOf('overruns', before, after);
    expect(fine.parts).toMatchObject([{ reason: 'export', amount: fine.amount }]);
    expect(fine.text).toMatch(/8 kW.*without a producer’s contract.*1\.2\.12/);
    expect(fine.text).not.toContain('12 kW');
  });

  it('is tied to a waiver that ended or began', () => {
    const { before, after } = cases['A waiver that lapsed'];
    const surcharge = causeOf('power-factor', before, after);
    expect(surcharge.parts).toMatchObject([{ reason: 'waiver', amount: surcharge.amount }]);
    expect(surcharge.text).toMatch(/waiver for rebuilding of the compensation \(A\.V\.f\).* ended/);
    expect(causeOf('power-factor', after, before).text).toContain('now applies');
  });

  it.each([
    ['a higher peak', plant({ peakKw: 550 }), ['peak 1659.70'], /480 kW to 550 kW/],
    [
      'a lower RK and a higher peak',
      plant({ peakKw: 500 }, { rk: { kw: 400 } }),
      ['contract 2655.51', 'peak 663.88'],
      /\+€663\.88/,
    ],
    [
      'two changes that are harmless alone',
      plant({ peakKw: 495 }, { rk: { kw: 485 } }),
      ['contract 0.00', 'peak 331.94'],
      /485 kW.*495 kW/,
    ],
    // 30 kW × 99.5818
    ['a lower MRK', plant({}, { mrkKw: 450, rk: { kw: 450 } }), ['contract 2987.45'], /MRK from 800 kW to 450 kW/],
  ])('of an overrun is tied to %s', (_, after, parts, text) => {
    const fine = causeOf('overruns', plant(), after);
    expect([partsOf(fine), fine.text]).toEqual([parts, expect.stringMatching(text)]);
  });

  it('is tied to the end of an emergency', () => {
    const fine = causeOf('overruns', plant({ peakKw: 550, regime: 'emergency' }), plant({ peakKw: 550 }));
    expect([partsOf(fine), fine.text]).toEqual([['waiver 1659.70'], expect.stringMatching(/emergency.*ended/)]);
  });

  it.each([
    [{ inductiveKvarh: 70000 }, ['tg-phi'], /tg φ went from 0\.500 to 0\.700/],
    [{ kwh: 120000, inductiveKvarh: 60000 }, ['consumption'], /share of/],
    [{ inductiveKvarh: 50000, capacitiveKvarh: 1000 }, ['reactive-supply'], /0 kVArh to 1,000 kVArh/],
  ])('for reactive energy at %j is tied to %j', (measured, reasons, text) => {
    const found = causeOf(
      'power-factor',
      plant({ inductiveKvarh: 50000, capacitiveKvarh: 0 }),
      plant({ capacitiveKvarh: 0, ...measured }),
    );
    expect([found.parts.map(({ reason }) => reason), found.text]).toEqual([reasons, expect.stringMatching(text)]);
  });
});

const options = { seed: 8, numRuns: 150 };
const whole = (min, max) => fc.integer({ min, max });
const inputs = {
  decision: fc.constantFrom('0107/2018/E', '0276/2016/E', '0177/2012/E'),
  rate: fc.constantFrom('C1', 'C3', 'C4', 'C7'),
  breaker: fc.constantFrom('1x25', '3x25', '3x63', '3x160'),
  kwh: whole(5000, 40000),
  ntKwh: whole(0, 5000),
  peakKw: whole(0, 130),
  inductiveKvarh: whole(0, 30000),
  capacitiveKvarh: whole(0, 500),
  from: fc.constantFrom('2019-03-01', '2019-03-04', '2019-03-11'),
};
const changes = fc.constantFrom(
  [],
  [{ from: '2019-03-16', rate: 'C5' }],
  [{ from: '2019-03-20', decision: '0276/2016/E' }],
);
const shops = fc.record({ ...inputs, changes });
const others = fc.constantFrom(
  { ...shop({ decision: '0375/2017/E', rate: 'X3-C2', name: '2020-02' }) },
  {
    ...shop({ rate: 'C9' }),
    point: { voltage: 'NN', unmetered: { watts: 95 } },
    usage: [{ from: '2018-01-01', to: '2018-12-31' }],
  },
  {
    ...shop({ decision: '0198/2021/E', rate: 'X2' }),
    point: { voltage: 'VN', mrkKw: 600, rk: { kw: 200 } },
    usage: ['2024-01', '2024-02'].map((name) => month(name, { kwh: 0, peakKw: 300 })),
  },
);

it('causes always add up to the difference', () => {
  const bills = fc.oneof(shops.map(shop), others);
  fc.assert(
    fc.property(bills, bills, (before, after) => {
      const [was, is] = [side(before), side(after)];
      const result = worded('sk', explainDifference(was, is));
      for (const { amount, parts } of result.causes)
        if (parts) expect(cents(sum(parts.map((part) => part.amount)))).toBe(amount);
      const due = ({ bill }) => dec(bill.grossTotal ?? bill.netTotal);
      expect(cents(sum(result.causes.map(({ amount }) => amount)))).toBe(
        cents(dec(is.bill.total).minus(was.bill.total)),
      );
      expect(cents(sum(result.wholeBill.causes.map(({ amount }) => amount)))).toBe(cents(due(is).minus(due(was))));
      expect([result.difference, result.wholeBill.difference]).toEqual([
        cents(dec(result.after).minus(result.before)),
        cents(due(is).minus(due(was))),
      ]);
    }),
    options,
  );
}, 30_000);

it.each([
  ['decision', ['prices', 'overruns', 'power-factor']],
  ['rate', ['contract', 'overruns', 'power-factor']],
  ['breaker', ['contract', 'overruns', 'power-factor']],
  ['kwh', ['consumption', 'vt-nt-mix', 'power-factor', 'levies']],
  ['ntKwh', ['vt-nt-mix', 'power-factor']],
  ['peakKw', ['overruns', 'power-factor']],
  ['inductiveKvarh', ['power-factor']],
  ['capacitiveKvarh', ['power-factor']],
  ['from', ['days', 'power-factor']],
])(
  'changing %s yields only %j',
  (name, allowed) => {
    const seen = new Set();
    fc.assert(
      fc.property(shops, inputs[name], (before, value) => {
        for (const { cause } of explainDifference(side(shop(before)), side(shop({ ...before, [name]: value })))
          .wholeBill.causes)
          seen.add(cause);
        expect([...allowed, 'vat']).toEqual(expect.arrayContaining([...seen]));
      }),
      { ...options, numRuns: 80 },
    );
    expect(seen).toContain(allowed[0]);
  },
  30_000,
);
