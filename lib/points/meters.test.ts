import { describe, expect, it } from 'vitest';
import { monthRange } from '@/lib/core/calendar';
import { changeFrom, doubtsAbout } from './doubts';
import { advance, problemIn, readWithin, withMeters } from './meters';
import { usageBetween } from './stored-readings';

const meter = (fields = {}) => ({ number: 'A', multiplier: '1', registers: 1, digits: null, ...fields });

describe('the energy between two states', () => {
  it.each([
    ['9699', '9819', { multiplier: '40' }, '4800'],
    ['0.1', '0.3', { multiplier: '1.5' }, '0.3'],
    ['99950', '120', {}, '170'],
    ['99950.5', '120', { digits: 5, multiplier: '40' }, '6780'],
    ['70000', '15000', { digits: 5 }, '45000'],
    ['99950', '120', { digits: 6 }, undefined],
    ['38993', '3899', {}, undefined],
    ['38993', '38990', { digits: 5 }, undefined],
    ['950', '20', {}, undefined],
  ])('from %s to %s with %o is %s', (first, second, fields, kwh) => {
    expect(advance({ vtKwh: first }, { vtKwh: second, meter: meter(fields) })?.kwh).toBe(kwh);
  });

  it('rolls each register over by itself', () => {
    const later = { vtKwh: '10', ntKwh: '5030', meter: meter({ registers: 2, multiplier: '2' }) };
    expect(advance({ vtKwh: '9990', ntKwh: '5000' }, later)).toEqual({ kwh: '100', ntKwh: '60', rolledOver: true });
  });
});

describe('a replacement', () => {
  const meters = [
    meter({ from: '1990-01-01' }),
    meter({ from: '2026-11-11', number: 'B', multiplier: '40', digits: 4, first: { vtKwh: '5' } }),
  ];
  const states = { '2026-10-31': '27345', '2026-11-10': '27400', '2026-11-30': '8' };
  const readings = (more = {}) =>
    withMeters(
      Object.entries({ ...states, ...more }).map(([day, vtKwh]) => ({ day, vtKwh })),
      meters,
    );

  it('leaves no day unmeasured, and each meter has its own multiplier', () => {
    expect(usageBetween(readings())).toEqual([
      { from: '2026-11-01', to: '2026-11-10', kwh: '55' },
      { from: '2026-11-11', to: '2026-11-30', kwh: '120' },
    ]);
  });

  it('on the day of a handover gives each tenant one meter', () => {
    const numbers = (from, to) => readWithin(readings(), from, to).map((reading) => reading.meter.number);
    expect([numbers('2026-11-01', '2026-11-10'), numbers('2026-11-11', '2026-11-30')]).toEqual([
      ['A', 'A'],
      ['B', 'B'],
    ]);
  });

  it.each([
    ['8', undefined],
    ['4', 'server.readings.runsBackwards'],
    ['27499', 'points.meters.refusal.beyondDial'],
  ])('holds a later state of %s against the new meter', (state, key) => {
    expect(problemIn(readings({ '2026-11-30': state }), ['2026-11-30'])?.message.messageKey).toBe(key);
  });
});

describe('a consumption', () => {
  const used = (month, kwh) => ({ ...monthRange(month), kwh });
  const history = [{ from: '2015-08-01', rate: 'C2', point: { voltage: 'NN', breaker: '1x25' } }];
  const doubts = (kwh, past, readings = []) =>
    doubtsAbout(used('2026-11', kwh), { history, past, readings }).map(({ kind, kwh }) => `${kind} ${kwh}`);
  const september = [used('2026-09', '600')];

  // 25 A × 230 V × 720 h = 4,140 kWh.
  it.each([
    ['2049', [], []],
    ['352986', [], ['connection 4140']],
    ['1800', september, []],
    ['1801', september, ['high 600']],
    ['120', september, []],
    ['119', september, ['low 600']],
    ['0', september, ['zero 600']],
    ['0', [...september, used('2026-10', '0')], []],
    ['90', [used('2026-09', '5')], []],
    ['2049', [used('2025-11', '2000'), ...september], []],
    ['2049', [used('2024-11', '2000'), ...september], ['high 600']],
  ])('of %s kWh after %j raises %j', (kwh, past, expected) => expect(doubts(kwh, past)).toEqual(expected));

  it('is doubted after a rollover only while the dial’s digits are unknown', () => {
    const over = (digits) => ['99950', '120'].map((vtKwh) => ({ vtKwh, meter: meter({ digits }) }));
    expect([doubts('170', [], over(null)), doubts('170', [], over(5))]).toEqual([['rollover 170'], []]);
  });

  it('is compared with the last month as it is, and with a longer period by the day', () => {
    expect(changeFrom(used('2026-12', '161'), [used('2026-11', '154')])).toBe('5');
    expect(changeFrom({ from: '2026-12-01', to: '2026-12-15', kwh: '150' }, [used('2026-11', '200')])).toBe('50');
  });
});
