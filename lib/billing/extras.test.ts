import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { levy, PARTIES } from '@/test/frozen-bills';
import { month, refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { steadyProfile } from '@/test/steady-profile';
import { daysOfRun } from './billable';
import { chargedLines } from './charged';
import { unbilledPeriods, deadlineOf } from './deadlines';
import { freezeBill } from './freeze';
import { missingParticulars } from './particulars';
import { planPoint } from './plan';
import { roundedQuantity } from './presentation';
import { ownPricesSchema } from './services';

// 0198/2021/E, C2-X3 on 3x25 A: 16.52 € a month, 0.024486 €/kWh, losses 0.007238 €/kWh. 1,000 kWh cost 48.25 €.
const LEVIES = [levy('tss', '6'), levy('tps', '15'), levy('nuclear-fund', '3.27'), levy('excise', '1.32')];
const SHOP = { from: '2021-02-01', rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x25' } };
const APRIL = [month('2022-04', { kwh: '1000', peakKw: '5' })];
const ENERGY = { name: 'Elektrina', per: 'kWh', price: '0.15' };
const FEE = { name: 'Stála platba', per: 'month', price: '1.50' };
const tariff = (...prices) => [
  { id: 'own', name: 'Park', prices: prices.map((entry) => ({ from: '2022-01-01', excise: false, ...entry })) },
];
const sold = (from = '2022-01-01') => [{ from, imbalance: true, tariffId: 'own' }];

function plan(
  { services, totals = APRIL, profile, contract = SHOP, number = '0198/2021/E', period = '2022-04', ...tariffs },
  billed = [],
) {
  const timeline = [{ versionId: number, version: 1, decision: shippedDecision(number) }];
  return planPoint(
    {
      supply: { history: [contract], endedOn: null, terms: new Map(), services },
      readings: { profile, totals: profile ? [] : totals, meterReadings: [] },
      tariffs: { timeline, levies: [...LEVIES, levy('vat', '23')], ...tariffs },
    },
    billed,
    daysOfRun(period),
  );
}
const HEAD = { ...PARTIES, issuedOn: '2023-01-10', dueDays: 14 };
const billOf = (setting) => freezeBill(plan(setting).issues[0], HEAD);
const linesOf = ({ words }) =>
  chargedLines(words.en).map(({ kind, amount, vatPercent }) => [kind, amount, vatPercent].filter(Boolean).join(' '));
const billedAs = (document) => ({
  ...document,
  id: 'first',
  number: '1',
  correction: 0,
  cancelled: false,
  vatPayer: document.seller.vatPayer,
});

describe('TPS and TSS', () => {
  it.each([
    [[], ['tss 6.00', 'tps 15.00', 'nuclear-fund 3.27']],
    [[{ from: '2022-04-01', imbalance: false }], ['nuclear-fund 3.27']],
    // 12 of 30 days: 400 kWh.
    [[{ from: '2022-04-13', imbalance: false }], ['tss 2.40', 'tps 6.00', 'nuclear-fund 3.27']],
    [[{ from: '2022-04-13', imbalance: true }], ['tss 6.00', 'tps 15.00', 'nuclear-fund 3.27']],
  ])('are billed for the days on which the operator carries the imbalance: %j', (services, levies) => {
    expect(linesOf(billOf({ services })).slice(3)).toEqual(levies);
  });

  it('are credited, with that cause, once staff say that another supplier carries it', () => {
    const first = billOf({});
    const [issue] = plan({ services: [{ from: '2022-01-01', imbalance: false }] }, [billedAs(first)]).issues;
    expect(issue.due).toEqual({ net: '-21.00', vat: '-4.83', gross: '-25.83' });
    expect(freezeBill(issue, HEAD, first).words.en.causes).toEqual([
      'a change of who carries the imbalance (TPS and TSS)',
    ]);
  });
});

describe('the operator’s own lines', () => {
  it('come with excise, and give the whole bill the VAT rate of a combined supply', () => {
    const own = tariff({ charges: [ENERGY, FEE], excise: true, vatPercent: '19' });
    const bill = billOf({ services: sold(), own, levies: LEVIES });
    expect(linesOf(bill).slice(6)).toEqual(['excise 1.32', 'own-energy 150.00', 'own-monthly 1.50']);
    // 48.25 + 25.59 + 151.50
    expect([bill.charges, bill.totals]).toEqual(['48.25', { net: '225.34', vat: '42.81', gross: '268.15' }]);
  });

  it('follow a new price by the quarter-hours on each side of it', () => {
    const profile = steadyProfile('2022-04', 1);
    profile.channels.offtake.fill(2e6, 20 * 96);
    const own = tariff({ charges: [ENERGY, FEE] }, { from: '2022-04-21', charges: [{ ...ENERGY, price: '0.2' }, FEE] });
    // 480 kWh on each side; 20 and 10 of 30 days.
    expect(linesOf(billOf({ services: sold(), own, profile })).slice(6)).toEqual([
      'own-energy 72.00',
      'own-monthly 1.00',
      'own-energy 96.00',
      'own-monthly 0.50',
    ]);
  });

  it('take NT from the hours of a two-band rate', () => {
    const own = tariff({ from: '2019-01-01', charges: [{ ...ENERGY, ntPrice: '0.1' }] });
    const rate = {
      number: '0107/2018/E',
      contract: { ...SHOP, from: '2019-01-01', rate: 'C4' },
      ntHours: { 8: [{ from: '22:00', to: '06:00' }] },
    };
    const { words } = billOf({
      ...rate,
      period: '2019-04',
      services: sold('2019-01-01'),
      own,
      profile: steadyProfile('2019-04', 1),
    });
    expect(words.sk.own.map(({ name, quantity, amount }) => [name, quantity, amount])).toEqual([
      ['Elektrina vo VT', '480', '72.00'],
      ['Elektrina v NT', '240', '24.00'],
    ]);
  });

  it('refuse a price per MWh typed as one per kWh', () => {
    const prices = { from: '2027-01-01', charges: [{ ...ENERGY, ntPrice: '129' }], excise: false };
    expect(refusalOf(() => parseInput(ownPricesSchema, prices)).field).toBe('charges.0.ntPrice');
  });

  it('are corrected by name', () => {
    const setting = (price) => ({
      services: sold(),
      own: tariff({ charges: [FEE, { ...FEE, name: 'Elektromer', price }] }),
    });
    const first = billOf(setting('2'));
    const { causes, amendments } = freezeBill(plan(setting('3'), [billedAs(first)]).issues[0], HEAD, first).words.en;
    expect(causes).toEqual(['a change of the seller’s own lines']);
    expect(amendments.slice(-2).map(({ name, difference }) => `${name} ${difference}`)).toEqual([
      'Stála platba 0.00',
      'Elektromer 1.00',
    ]);
  });

  it.each([
    [{ own: tariff({ from: '2022-04-10', charges: [ENERGY] }) }, 'has no prices for 1 Apr 2022'],
    [{ own: tariff({ charges: [{ ...ENERGY, ntPrice: '0.1' }] }) }, 'does not measure NT'],
    [
      { own: tariff({ charges: [{ ...ENERGY, ntPrice: '0.1' }] }), profile: steadyProfile('2022-04', 1) },
      'does not measure NT',
    ],
  ])('block the bill rather than assume: %#', (setting, reason) => {
    expect(worded('en', plan({ services: sold(), ...setting }).blocked)[0].reasons[0]).toContain(reason);
  });
});

describe('VAT', () => {
  it('that changes within a period splits its lines, and leaves their sums alone', () => {
    const levies = [levy('tss', '6'), levy('vat', '20', '2022-01-01', '2022-04-12'), levy('vat', '23', '2022-04-13')];
    const bill = billOf({ levies });
    // Two fifths of 16.52, 24.49, 7.24 and 6.00, and the rest of each.
    expect(linesOf(bill).slice(0, 8)).toEqual([
      ...['capacity 6.61 20', 'capacity 9.91 23', 'energy 9.80 20', 'energy 14.69 23'],
      ...['losses 2.90 20', 'losses 4.34 23', 'tss 2.40 20', 'tss 3.60 23'],
    ]);
    expect(bill.vat).toEqual([
      { percent: '20', net: '21.71', vat: '4.34' },
      { percent: '23', net: '32.54', vat: '7.48' },
    ]);
    expect(bill.totals).toEqual({ net: '54.25', vat: '11.82', gross: '66.07' });
  });

  it('is not charged by an operator outside it, and registering corrects no earlier bill', () => {
    const bill = billOf({ vatPayer: false, levies: [] });
    expect(bill.totals).toEqual({ net: '48.25', vat: '0.00', gross: '48.25' });
    expect(plan({ vatPayer: true, levies: [levy('vat', '23')] }, [billedAs(bill)]).unchanged).toHaveLength(1);
  });
});

it.each([
  [{}, { taxId: null }, '2026-12-31', []],
  [{}, { taxId: null }, '2027-01-01', ['addressed by the customer’s DIČ']],
  [{}, { taxId: null, household: true }, '2027-01-31', []],
  [{ vatId: null, vatPayer: false, iban: null }, { taxId: null }, '2027-01-31', []],
  [
    { vatId: null, registerEntry: null },
    { parts: undefined },
    '2026-11-30',
    ['VAT ID and the register entry', 'address in parts'],
  ],
])('asks of seller %j and buyer %j on %s what the law does', (seller, buyer, day, reasons) => {
  const parties = { ...PARTIES, seller: { ...PARTIES.seller, ...seller }, buyer: { ...PARTIES.buyer, ...buyer } };
  expect(worded('en', missingParticulars(parties, day))).toEqual(
    reasons.map((reason) => expect.stringContaining(reason)),
  );
});

it.each([
  ['9.12758664', '33.1939', '9.1276'],
  ['1.486123', '3.27', '1.486'],
  ['1486', '0.007238', '1486'],
])('prints the quantity %s as a person would', (quantity, unitPrice, printed) => {
  expect(roundedQuantity({ quantity, unitPrice })).toBe(printed);
});

it('counts fifteen days from a period’s end, across the new year', () => {
  const supply = { history: [SHOP], endedOn: null, terms: new Map() };
  const unbilled = unbilledPeriods(supply, [{ from: '2026-11-01', to: '2026-11-30' }], '2027-01-12');
  expect(unbilled.map((period) => deadlineOf(period, '2027-01-12'))).toEqual([{ deadline: '2027-01-15', daysLeft: 3 }]);
});
