import { describe, expect, it } from 'vitest';
import { say } from '@/lib/i18n/say';
import { shippedDecision, wholeDecisions } from '@/test/shipped';
import { checkDraft } from './checks';
import { comparePrices, compareRules } from './compare-versions';
import { setValue, spliceList } from './draft';
import { byCurrency, findGaps, findOverlaps, placeDecisions } from './succession';

const edited = (decision, changes) =>
  Object.entries(changes).reduce((draft, [path, value]) => setValue(draft, path, value), { decision, marks: {} })
    .decision;
const breakers = shippedDecision('0276/2016/E');
const terms = shippedDecision('0198/2021/E');

function check(draft, more = {}) {
  const { errors, warnings } = checkDraft(draft, { operator: draft.operator, timeline: [], ...more });
  const list = (problems) => problems.map(({ field, message }) => `${field} ${message.messageKey.split('.').at(-1)}`);
  return { errors: list(errors), warnings: list(warnings) };
}

describe('checks', () => {
  it.each(wholeDecisions)('find nothing in $number', (decision) => {
    expect(check(decision)).toEqual({ errors: [], warnings: [] });
  });

  it.each([
    [breakers, 'rates.0.charges.1.unit', 'kWh', 'rates.0.charges.1.price unitSlip'],
    [terms, 'rates.1.charges.1.unit', 'MWh', 'rates.1.charges.1.price unitSlip'],
    [terms, 'rates.1.charges.0.perKw.1m', '6162.0', 'rates.1.charges.0.perKw.1m unitSlip'],
    [breakers, 'rates.3.charges.1.nt', '80', 'rates.3.charges.1.nt swapped'],
    [breakers, 'rates.1.charges.0.bands.2.price', '0.498', 'rates.1.charges.0.bands.2.price notRising'],
    [terms, 'powerFactorTable.rows.2.surcharge', '0.61', 'powerFactorTable.rows.2.surcharge notRising'],
    [
      shippedDecision('0375/2017/E'),
      'sharedCharges.1.charge.timeBands.2.windows.0.to',
      '05:00',
      'sharedCharges.1.charge.timeBands uncoveredTime',
    ],
    [terms, 'issuedOn', '2021-03-01', 'validFrom backdated'],
  ])('warn (%#)', (decision, path, value, warning) => {
    expect(check(edited(decision, { [path]: value }))).toEqual({ errors: [], warnings: [warning] });
  });

  it.each([
    ['rates.0.charges.0.clause', undefined, 'noClause'],
    ['rates.0.charges.0.bands.1.upToAmps', '10', 'notRising'],
    ['rates.0.charges.1.price', '74,5x', 'notNumber'],
    ['operator.ico', '11111111', 'otherOperator'],
  ])('stop at %s', (path, value, error) => {
    expect(check(edited(breakers, { [path]: value }), { operator: breakers.operator }).errors).toEqual([
      `${path} ${error}`,
    ]);
  });

  it('notice rows that were lost', () => {
    const draft = spliceList(
      spliceList({ decision: breakers, marks: {} }, 'rates.1.charges.0.bands', 4, 1),
      'powerFactorTable.rows',
      5,
      1,
    );
    expect(check(draft.decision, { predecessor: breakers }).warnings).toEqual([
      'powerFactorTable.rows.5.cos lostRow',
      'rates.1.charges.0.bands lostBand',
    ]);
  });

  it('notice a rate that the predecessor had', () => {
    const draft = spliceList({ decision: breakers, marks: {} }, 'rates', 8, 1).decision;
    const { warnings } = checkDraft(draft, { operator: draft.operator, timeline: [], predecessor: breakers });
    expect(warnings.map(({ message }) => message.values)).toEqual([{ number: breakers.number, codes: ['C9'] }]);
  });

  it('name the farthest price of a rate, and pass a modest rise', () => {
    const draft = edited(breakers, {
      'rates.0.charges.1.price': '149.18',
      'rates.0.charges.0.perAmpThreePhase': '0.16',
      'rates.1.charges.1.price': '80',
    });
    const { warnings } = checkDraft(draft, { operator: draft.operator, timeline: [], predecessor: breakers });
    expect(warnings.map(({ field, message }) => [field, say('en', message)])).toEqual([
      [
        'rates.0.charges.1.price',
        'Differs by 100 % from 74.5900 in 0276/2016/E. One more price here moves by over 25 %.',
      ],
    ]);
  });

  it('name once a clause that the text lacks', () => {
    expect(check(terms, { hasClause: (clause) => clause !== 'A.II.a' }).warnings).toEqual([
      'rates.0.charges.0.clause unknownClause',
    ]);
  });

  it.each([
    [{ validFrom: '2017-01-01' }, [], []],
    [{ validFrom: '2017-02-01' }, [], ['validFrom gap']],
    [{ validFrom: '2016-07-01' }, ['validFrom overlap'], []],
    [{ validFrom: '2016-07-01', amends: [breakers.number] }, [], []],
    [{ validFrom: '2016-07-01', validTo: '2016-09-30', amends: [breakers.number] }, [], ['validFrom outlasts']],
  ])('place %j after the decision before it', (dates, errors, warnings) => {
    const next = { ...breakers, number: '0001/2017/E', validTo: '2017-12-31', amends: [], ...dates };
    expect(check(next, { timeline: [breakers] })).toEqual({ errors, warnings });
  });
});

describe('the timeline', () => {
  const base = { number: 'base', validFrom: '2023-01-01', validTo: '2027-12-31', amends: [], cancels: [] };
  const amendment = { ...base, number: 'first', validFrom: '2024-01-01', amends: ['base'] };
  const days = (...tenures) => placeDecisions(tenures).map(({ days: own }) => own && `${own.from} ${own.to}`);

  it('ends an amendment too when a later one names only the base', () => {
    const second = { ...amendment, number: 'second', validFrom: '2025-01-01' };
    expect(days(second, base, amendment)).toEqual([
      '2025-01-01 2027-12-31',
      '2023-01-01 2023-12-31',
      '2024-01-01 2024-12-31',
    ]);
  });

  it('lets the predecessor run until the delivery', () => {
    expect(days(base, { ...amendment, fromDelivery: true, deliveredOn: '2024-01-10' })).toEqual([
      '2023-01-01 2024-01-09',
      '2024-01-10 2027-12-31',
    ]);
  });

  it('gives the days back only when the successor is cancelled as a whole', () => {
    expect(days(base, { ...amendment, cancelledFrom: '2024-01-01' })).toEqual(['2023-01-01 2027-12-31', undefined]);
    expect(days(base, { ...amendment, cancelledFrom: '2024-07-01' })).toEqual([
      '2023-01-01 2023-12-31',
      '2024-01-01 2024-06-30',
    ]);
  });

  it('leaves no day to a decision that is replaced from its start', () => {
    expect(days(base, { ...base, number: 'other', cancels: ['base'] })).toEqual([undefined, '2023-01-01 2027-12-31']);
  });

  it('finds a single day with two decisions, or with none', () => {
    const after = (validFrom) => placeDecisions([base, { ...base, number: 'next', validFrom, validTo: '2028-12-31' }]);
    expect(findOverlaps(after('2027-12-31'))).toHaveLength(1);
    expect([...findOverlaps(after('2028-01-01')), ...findGaps(after('2028-01-01'))]).toEqual([]);
    expect(findGaps(after('2028-01-02'))).toMatchObject([{ from: '2028-01-01', to: '2028-01-01' }]);
  });
});

describe('comparing versions', () => {
  const rowsOf = (old, next, rate) =>
    comparePrices(old, next)
      .find(({ rates }) => rates.join() === rate)
      .rows.map((row) => [say('en', row.label), row.old, row.new, row.difference, row.percent]);

  it('gives the figures of the table for C4 in the reasons of 0107/2018/E', () => {
    expect(rowsOf(breakers, shippedDecision('0107/2018/E'), 'C4')).toEqual([
      ['Breaker up to 3×10 A', '3.1600', '3.2300', '0.0700', '2.22'],
      ['Breaker up to 3×25 A', '7.8900', '8.0700', '0.1800', '2.28'],
      ['Breaker up to 3×63 A', '19.8900', '20.3400', '0.4500', '2.26'],
      ['Three-phase breaker above the table', '0.3200', '0.3300', '0.0100', '3.13'],
      ['Single-phase breaker above the table', '0.1300', '0.1300', '0.0000', '0.00'],
      ['RK in kW', undefined, '0.5950', undefined, undefined],
      ['Distribution in VT', '78.5500', '80.3400', '1.7900', '2.28'],
      ['Distribution in NT', '5.4300', '5.5500', '0.1200', '2.21'],
    ]);
  });

  it('compares across a change of unit', () => {
    const next = edited(terms, { 'rates.3.charges.0.price': '20.601', 'rates.3.charges.0.unit': 'MWh' });
    expect(rowsOf(terms, next, 'X2-D')[0]).toEqual(['Distribution', '22.89', '20.601', '-2.289', '-10.00']);
  });

  it('lists changed rules apart from prices and citations', () => {
    const next = edited(terms, {
      'rkLimits.minPercent': '50',
      'rkLimits.clause': 'B.1',
      'regimes.traction': undefined,
      'rates.1.charges.1.price': '0.02',
      'rates.1.charges.3.energySharePercent': '62.747',
    });
    expect(compareRules(terms, next).map((rule) => [rule.path, rule.new])).toEqual([
      ['rkLimits.minPercent', '50'],
      ['regimes.traction', undefined],
      ['rates.1.charges.3.energySharePercent', '62.747'],
    ]);
  });
});

it('lists what is in force first, then what is to come, then what has ended', () => {
  const years = [2012, 2028, 2022, 2026, 2027].map((year) => ({
    validFrom: `${year}-01-01`,
    validTo: `${year}-12-31`,
  }));
  const ordered = years.sort(byCurrency('2026-12-20')).map(({ validFrom }) => validFrom.slice(0, 4));
  expect(ordered).toEqual(['2026', '2027', '2028', '2022', '2012']);
});
