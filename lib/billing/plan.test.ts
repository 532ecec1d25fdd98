import { describe, expect, it } from 'vitest';
import { monthRange } from '@/lib/core/calendar';
import { worded } from '@/lib/i18n/say';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { DEFAULT_NT_HOURS } from '@/lib/readings/default-nt-hours';
import { mergeProfiles } from '@/lib/readings/merge';
import { decreeDecision } from '@/test/decree';
import { month, months } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { steadyProfile } from '@/test/steady-profile';
import { daysOfRun } from './billable';
import { freezeBill } from './freeze';
import { planPoint, periodsDue } from './plan';
import { firstDayNeeded } from './price-period';

// Prices of 0198/2021/E. C2-X3: 0.2202 €/A, 0.024486 €/kWh, losses 0.007238 €/kWh. X2's one-month RK: 6.1620 €/kW.
const inForce = (number, changed = {}) => ({
  versionId: changed.number ?? number,
  version: 1,
  decision: { ...shippedDecision(number), ...changed },
});
const levy = (kind, value, from = '2000-01-01', to = '2099-12-31') => ({
  kind,
  from,
  to,
  bands: typeof value === 'string' ? [{ value }] : value,
  source: 'Test',
  secondary: false,
});
const VAT = levy('vat', '20');
const shop = (point = {}, from = '2021-02-01') => ({
  from,
  rate: 'C2-X3',
  point: { voltage: 'NN', metering: 'A', breaker: '3x25', ...point },
});
const plant = (rate, kw, from = '2021-02-01') => ({
  from,
  rate,
  point: { voltage: 'VN', metering: 'A', mrkKw: '600', rk: { kw, type: '12m' } },
});
const MARCH = [month('2022-03', { kwh: '1000', peakKw: '5' })];

function billingOf({
  history = [shop()],
  endedOn = null,
  terms = {},
  profile,
  totals = [],
  meterReadings = [],
  ...tariffs
}) {
  return {
    supply: { history, endedOn, terms: new Map(Object.entries(terms)) },
    readings: { profile, totals, meterReadings },
    tariffs: { timeline: [inForce('0198/2021/E')], levies: [VAT], ntHours: undefined, ...tariffs },
  };
}
const plan = (period, setting, billed = []) => planPoint(billingOf(setting), billed, daysOfRun(period));
const amounts = ({ priced }) => priced.bill.periods[0].lines.map(({ kind, amount }) => `${kind} ${amount}`);
const spans = (list) => list.map(({ from, to }) => `${from} ${to}`);
const reasons = ({ blocked }) => (worded('sk', blocked), worded('en', blocked).flatMap((period) => period.reasons));
const billedAs = (issue, more = {}) => ({
  ...issue,
  id: issue.from,
  number: '2022000001',
  correction: 0,
  cancelled: false,
  totals: issue.due,
  ...more,
});
const HEAD = { seller: {}, buyer: {}, point: {}, issuedOn: '2023-01-10', dueDays: 14 };

describe('a month', () => {
  it('adds the levies on file, then VAT once on the net total', () => {
    const [issue] = plan('2022-03', {
      totals: MARCH,
      levies: [VAT, levy('tss', '6.2976'), levy('excise', '1.32')],
    }).issues;
    expect(amounts(issue)).toEqual(['capacity 16.52', 'energy 24.49', 'losses 7.24']);
    expect(issue.due).toEqual({ net: '54.55', vat: '10.91', gross: '65.46' });
    const { words, dueOn } = freezeBill(issue, HEAD);
    expect(words.en.levies.map(({ kind, amount }) => [kind, amount])).toEqual([
      ['tss', '6.30'],
      ['tps', null],
      ['nuclear-fund', null],
    ]);
    expect([words.sk.lines[2].name, words.en.lines[2].name, dueOn]).toEqual(['Straty', 'Losses', '2023-01-24']);
  });

  it('covers only the days of supply', () => {
    const setting = { history: [shop({}, '2022-03-11')], endedOn: '2022-03-20', profile: steadyProfile('2022-03', 1) };
    const [issue] = plan('2022-03', setting).issues;
    // 16.515 × 10/31, and 240 kWh.
    expect([...spans([issue]), ...amounts(issue)]).toEqual([
      '2022-03-11 2022-03-20',
      'capacity 5.33',
      'energy 5.88',
      'losses 1.74',
    ]);
    expect(plan('2022-04', setting).issues).toEqual([]);
  });

  it('is split by its quarter-hours at a new breaker and at a new decision', () => {
    const timeline = [
      inForce('0198/2021/E', { validTo: '2022-04-20' }),
      inForce('0198/2021/E', { number: '0001/2022/E', validFrom: '2022-04-21' }),
    ];
    const profile = steadyProfile('2022-04', 1);
    profile.channels.offtake.fill(2e6, 20 * 96);
    const history = [shop(), shop({ breaker: '3x50' }, '2022-04-11')];
    const [{ priced }] = plan('2022-04', { history, timeline, profile }).issues;
    const lines = priced.bill.periods[0].lines.filter(({ kind }) => kind !== 'losses');
    // A third of 16.515, then of 33.03; 240, 240 and 480 kWh.
    expect(lines.map(({ source, amount }) => `${source.decision} ${amount}`)).toEqual([
      '0198/2021/E 5.51',
      '0198/2021/E 5.88',
      '0198/2021/E 11.01',
      '0198/2021/E 5.88',
      '0001/2022/E 11.01',
      '0001/2022/E 11.75',
    ]);
  });

  it('keeps the peak of a month read in two pieces', () => {
    const totals = [
      { from: '2022-03-01', to: '2022-03-15', kwh: '0', peakKw: '510' },
      { from: '2022-03-16', to: '2022-03-31', kwh: '0', peakKw: '400' },
    ];
    // 10 kW × 33.1939
    expect(amounts(plan('2022-03', { history: [plant('X2', '500')], totals }).issues[0])).toContain(
      'rk-overrun 331.94',
    );
  });

  it('needs no readings at an unmetered point', () => {
    const history = [{ from: '2021-02-01', rate: 'C9', point: { voltage: 'NN', unmetered: { occasional: true } } }];
    const [issue] = plan('2022-03', { history }).issues;
    expect([amounts(issue), issue.priced.bill.levies.lines]).toEqual([['unmetered 1.33'], []]);
  });

  it('becomes two bills when a special condition starts in it, unless both would charge the overrun', () => {
    const history = [shop(), shop({ producer: { connection: 'shared', installedKw: '3' } }, '2022-03-16')];
    const calm = plan('2022-03', { history, profile: steadyProfile('2022-03', 1) });
    expect(spans(calm.issues)).toEqual(['2022-03-01 2022-03-15', '2022-03-16 2022-03-31']);
    const over = plan('2022-03', { history, profile: steadyProfile('2022-03', 30) });
    expect([over.issues.length, ...reasons(over)]).toEqual([1, expect.stringContaining('first of a month')]);
  });
});

describe('metering C', () => {
  const history = [shop({ metering: 'C' })];
  const read = (...pairs) => pairs.map(([day, vtKwh]) => ({ day, vtKwh }));

  it('is billed by the year’s run, and by no month’s', () => {
    const setting = {
      history,
      meterReadings: read(['2021-12-31', '500'], ['2022-06-30', '900'], ['2022-12-31', '1500']),
    };
    expect(amounts(plan('2022', setting).issues[0])).toEqual(['capacity 198.18', 'energy 24.49', 'losses 7.24']);
    expect(freezeBill(plan('2022', setting).issues[0], HEAD).words.en.measured.slice(0, 2)).toEqual([
      { label: 'Meter on 31 Dec 2021', value: '500 kWh' },
      { label: 'Meter on 31 Dec 2022', value: '1,500 kWh' },
    ]);
    for (const period of ['2022-06', '2022-12'])
      expect(plan(period, setting)).toEqual({ issues: [], blocked: [], unchanged: [] });
  });

  it('gets its last bill in the month that its supply ends', () => {
    const setting = { history, endedOn: '2022-06-30', meterReadings: read(['2021-12-31', '0'], ['2022-06-30', '9']) };
    expect(spans(plan('2022-06', setting).issues)).toEqual(['2022-01-01 2022-06-30']);
  });

  it('goes by month from the day that it gets a quarter-hour meter', () => {
    const { supply } = billingOf({ history: [...history, shop({}, '2022-11-15')] });
    expect(spans(periodsDue(supply, daysOfRun('2022')))).toEqual([
      '2022-01-01 2022-11-14',
      '2022-11-15 2022-11-30',
      '2022-12-01 2022-12-31',
    ]);
  });

  it('asks for the year’s last reading rather than share one out', () => {
    const meterReadings = read(['2021-12-31', '0'], ['2023-01-09', '900']);
    expect(reasons(plan('2022', { history, meterReadings }))[0]).toContain('for the end of 31 Dec 2022');
  });
});

describe('what blocks a period', () => {
  const holed = steadyProfile('2022-03', 1);
  holed.channels.offtake.fill(NaN, 500, 503);
  const twoBands = {
    history: [{ ...shop(), rate: 'C4' }],
    timeline: [inForce('0107/2018/E', { validTo: '2022-12-31' })],
    profile: steadyProfile('2022-03', 1),
  };

  it.each([
    [{}, 'No readings from 1 Mar 2022 to 31 Mar 2022'],
    [{ totals: [{ from: '2022-03-01', to: '2022-03-29', kwh: '1' }] }, 'No readings from 30 Mar 2022 to 31 Mar 2022'],
    [{ profile: holed }, '3 quarter-hours have no reading'],
    [{ totals: MARCH, timeline: [] }, 'No decision is in force from 1 Mar 2022'],
    [{ totals: MARCH, timeline: [inForce('0198/2021/E', { validTo: '2022-03-30' })] }, 'in force from 31 Mar 2022'],
    [{ totals: MARCH, levies: [] }, 'No VAT rate is on file from 1 Mar 2022'],
    [
      { totals: MARCH, levies: [levy('vat', '20', '2022-01-01', '2022-03-09'), levy('vat', '23', '2022-03-12')] },
      'No VAT rate is on file from 10 Mar 2022 to 11 Mar 2022',
    ],
    [{ totals: MARCH, history: [{ ...shop(), rate: 'D1' }] }, 'no rate D1'],
    [twoBands, 'The NT hours of 8-hour rates are not on file'],
  ])('%#', (setting, reason) => {
    const result = plan('2022-03', setting);
    expect([result.issues, reasons(result)]).toEqual([[], [expect.stringContaining(reason)]]);
  });

  it('bills two bands by the operator’s own NT hours', () => {
    const [{ priced }] = plan('2022-03', { ...twoBands, ntHours: { 8: [{ from: '12:00', to: '20:00' }] } }).issues;
    // 31 days of 8 hours at 1 kW.
    expect(priced.request.usage[0].ntByHours[8].kwh).toBe('248');
  });

  it('does not call the operator’s NT hours an assumption when they are the usual ones', () => {
    const [issue] = plan('2022-03', { ...twoBands, ntHours: DEFAULT_NT_HOURS }).issues;
    const notes = freezeBill(issue, HEAD)
      .words.en.lines.flatMap((line) => line.notes)
      .join();
    expect(notes).toContain('22:00');
    expect(notes).not.toMatch(/assum/i);
  });

  it('holds up no other period', () => {
    const { issues, blocked } = plan('2022', { totals: MARCH });
    expect([issues.length, blocked.length]).toEqual([1, 11]);
  });
});

describe('what builds on earlier months', () => {
  const firstDay = (period, setting) => {
    return firstDayNeeded(billingOf(setting), { ...monthRange(period), billing: 'month' });
  };

  it('ratchets the trial RK (0198 A.I.l.6), across the year’s end', () => {
    const peaks = { '2021-11': '300', '2021-12': '200', '2022-01': '100' };
    const setting = {
      history: [plant('X2', '500')],
      totals: Object.entries(peaks).map(([name, peakKw]) => month(name, { kwh: '0', peakKw })),
      terms: Object.fromEntries(Object.keys(peaks).map((name) => [`${name}-01`, { regime: 'trial' }])),
    };
    expect(amounts(plan('2022-01', setting).issues[0])[0]).toBe('capacity 1848.60');
    expect(firstDay('2022-01', setting)).toBe('2021-11-01');

    const alone = { ...setting, totals: setting.totals.slice(2) };
    expect(reasons(plan('2022-01', alone))[0]).toContain('builds on the month before (December 2021)');
    const terms = { ...setting.terms, '2022-01-01': { regime: 'trial', previousTrialKw: '250' } };
    expect(amounts(plan('2022-01', { ...alone, terms }).issues[0])[0]).toBe('capacity 1540.50');
  });

  describe('a seasonal rate (0198 A.I.k)', () => {
    const totals = months(2022, (index) => ({ kwh: '10000', peakKw: index < 6 ? '300' : '50' }));
    const setting = { history: [plant('X2-S', '100')], totals };

    it('is settled on the December bill, whose inputs price it again', () => {
      const { issues } = plan('2022', setting);
      // As X2: 12 × 97.76 + 6 × 300 × 6.162 + 6 × 120 × 6.162 = 16701.36. Billed: 12 × (283.35 + 17.75) = 3613.20.
      expect(issues.map(({ priced }) => priced.bill.byKind['seasonal-settlement'])).toEqual([
        ...Array(11).fill(undefined),
        '13088.16',
      ]);
      expect(freezeBill(issues[0], HEAD).words.en.notes.filter((note) => /A\.I\.k/.test(note))).toEqual([
        expect.stringContaining('settled on the December bill'),
      ]);
      const { inputs, totals: frozen } = JSON.parse(JSON.stringify(freezeBill(issues[11], HEAD)));
      const request = quoteRequestSchema.parse(inputs.request);
      const again = addLevies(quote(shippedDecision('0198/2021/E'), request), request, inputs.levies);
      // 13088.16 + 283.35 + 17.75 + 32.00, and 20 % VAT.
      expect([again.grossTotal, frozen.gross]).toEqual(['16105.51', '16105.51']);
      expect([firstDay('2022-11', setting), firstDay('2022-12', setting)]).toEqual(['2022-11-01', '2022-01-01']);
    });

    // A month under X2-S is 1645.26 short of X2 in the first half of the year, and 536.10 in the second.
    it.each([
      ['begins', { history: [plant('X2', '300'), plant('X2-S', '100', '2022-02-01')] }, '2022-12', '11442.90'],
      ['is left', { history: [plant('X2-S', '100'), plant('X2', '300', '2022-07-01')] }, '2022-12', '9871.56'],
      ['is connected', { history: [plant('X2-S', '100', '2022-02-01')] }, '2022-12', '11442.90'],
      ['ends', { endedOn: '2022-10-31' }, '2022-10', '12015.96'],
    ])('is settled on the year’s last bill where it %s within the year', (_, changed, run, amount) => {
      expect(plan(run, { ...setting, ...changed }).issues[0].priced.bill.byKind['seasonal-settlement']).toBe(amount);
    });

    it('waits for a missing month', () => {
      expect(reasons(plan('2022-12', { ...setting, totals: totals.toSpliced(4, 1) }))).toEqual([
        'The seasonal settlement needs every month of the year.',
        expect.stringContaining('No readings from 1 May 2022'),
      ]);
    });
  });

  it('settles a new charging station’s utilisation after its first whole year', () => {
    const totals = [...months(2027, () => ({ kwh: '200000' })).slice(10), ...months(2028, () => ({ kwh: '60000' }))];
    const timeline = [{ versionId: 'decree', version: 1, decision: decreeDecision() }];
    const billed = (run) =>
      plan(run, { history: [plant('X2-N', '300', '2027-11-01')], totals, timeline }).issues[0].priced.bill;
    expect(['2027-12', '2028-11'].map((run) => worded('en', billed(run).notes).join())).toEqual([
      expect.stringContaining('first tested after'),
      expect.stringContaining('settled on the year’s last bill'),
    ]);
    // 1,120,000 kWh ÷ (300 kW × 426 days × 24) is 0.365. Under X2: 14 × 300 kW × 4 € more, and 11,200 € less.
    expect(billed('2028-12').byKind['utilisation-settlement']).toBe('5600.00');
  });

  it('bills nothing by a second-hand decision, and says how to mend that', () => {
    const setting = { timeline: [inForce('0077/2026/E')], totals: [month('2026-03', { kwh: '1000' })] };
    expect(reasons(plan('2026-03', setting))).toEqual([
      expect.stringMatching(/partial or second-hand.*choose Correct/),
    ]);
  });

  it('picks a levy’s band by last year’s consumption, or else by what is on file, scaled', () => {
    const levies = [VAT, levy('tps', [{ upToMwh: '1000', value: '15.9' }, { value: '11.9' }])];
    const price = (...profiles) =>
      plan('2022-03', { history: [plant('X2', '500')], levies, profile: mergeProfiles(profiles).profile }).issues[0]
        .priced.bill.levies.lines[1].unitPrice;
    // 200 kW all year is 1752 MWh, and 100 kW is 876 MWh.
    const march = steadyProfile('2022-03', 200);
    expect([price(march), price(steadyProfile('2021', 100), march)]).toEqual(['11.9', '15.9']);
    expect(firstDay('2022-03', { levies })).toBe('2021-01-01');
  });
});

describe('a period that is billed', () => {
  const [first] = plan('2022-03', { totals: MARCH }).issues;
  const billed = [billedAs(first)];

  it('is left alone while its amounts hold', () => {
    const totals = [{ ...MARCH[0], peakKw: '6' }];
    expect(plan('2022-03', { totals }, billed)).toEqual({
      energy: { kwh: '1000' },
      issues: [],
      blocked: [],
      unchanged: billed,
    });
  });

  it.each([
    // 500 kWh: 12.24 + 3.62 in place of 24.49 + 7.24.
    [{ totals: [{ ...MARCH[0], kwh: '500' }] }, 'new readings', '-15.87', ['Distribution -12.25', 'Losses -3.62']],
    [{ history: [shop({ breaker: '3x50' })] }, 'a change of the contract', '16.51', ['Capacity 16.51']],
    [{ levies: [VAT, levy('tss', '6')] }, 'a change of levies or VAT', '6.00', ['System services (TSS) 6.00']],
    [{ levies: [levy('vat', '23')] }, 'a change of levies or VAT', '0.00', []],
  ])('is corrected by the difference (%#)', (changed, cause, net, lines) => {
    const [issue] = plan('2022-03', { totals: MARCH, ...changed }, billed).issues;
    const { kind, due, corrects, words } = freezeBill(issue, HEAD, freezeBill(first, HEAD));
    expect([kind, corrects.number, due.net, words.en.causes]).toEqual(['correction', '2022000001', net, [cause]]);
    const moved = words.en.amendments.filter(({ difference }) => difference !== '0.00');
    expect(moved.map(({ name, difference }) => `${name} ${difference}`)).toEqual(lines);
  });

  it('is cancelled when the supply turns out to have ended before it', () => {
    const [issue] = plan('2022-03', { totals: MARCH, endedOn: '2022-02-28' }, billed).issues;
    expect(freezeBill(issue, HEAD, freezeBill(first, HEAD))).toMatchObject({
      kind: 'cancellation',
      due: { net: '-48.25', vat: '-9.65', gross: '-57.90' },
    });
  });

  it('is replaced when the supply started later, but not before the new bill can be issued', () => {
    const history = [shop({}, '2022-03-11')];
    const { issues } = plan('2022-03', { history, profile: steadyProfile('2022-03', 1) }, billed);
    expect(issues.map(({ from, priced }) => [from, Boolean(priced)])).toEqual([
      ['2022-03-01', false],
      ['2022-03-11', true],
    ]);
    expect(plan('2022-03', { history }, billed).issues).toEqual([]);
  });

  it('is never billed again as part of another period', () => {
    const year = [billedAs(first, daysOfRun('2022'))];
    const result = plan('2022-03', { totals: MARCH }, year);
    expect([result.issues, reasons(result)]).toEqual([[], [expect.stringContaining('2022000001 already covers')]]);
  });
});
