import { describe, expect, it } from 'vitest';
import { DEFAULT_NT_HOURS } from '@/lib/readings/default-nt-hours';
import { steadyProfile } from '@/test/steady-profile';
import {
  inForce,
  levy,
  VAT,
  shop,
  plant,
  MARCH,
  billingOf,
  plan,
  amounts,
  spans,
  reasons,
  HEAD,
} from '@/test/planning';
import { daysOfRun } from './billable';
import { freezeBill } from './freeze';
import { periodsDue } from './plan';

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
    [{ ...twoBands, profile: undefined, totals: MARCH }, 'give the meter VT and NT registers'],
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
