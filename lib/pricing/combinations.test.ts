import { describe, expect, it } from 'vitest';
import { month, months, quoted, refusalOf } from '@/test/pricing';

// Regimes that meet. Every amount is worked out from the decision's text, in the comment beside it.
const plant = (point, usage, rest = {}) => ({
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', metering: 'A', mrkKw: 1000, rk: { kw: 500, type: '12m' }, ...point },
  usage: [usage].flat(),
  ...rest,
});
const shop = (point, usage, rest = {}) => ({
  decision: '0107/2018/E',
  rate: 'C2',
  point: { voltage: 'NN', breaker: '3x25', ...point },
  usage: [usage],
  ...rest,
});
const march = (measured) => month('2021-03', { kwh: 0, peakKw: 100, ...measured });
const halves = (first, second) => [
  { from: '2021-03-01', to: '2021-03-15', kwh: 0, ...first },
  { from: '2021-03-16', to: '2021-03-31', kwh: 0, ...second },
];
const byKind = (request) => quoted(request).byKind;
const notesOf = (request) => quoted(request).notes.join(' ');

describe('a month that a change splits', () => {
  it('bills trial operation on the whole month’s peak, and carries that on (0198 A.I.l.6)', () => {
    const usage = [
      march({ regime: 'trial', peakKw: 480, parts: halves({ peakKw: 480 }, { peakKw: 300 }) }),
      month('2021-04', { regime: 'trial', kwh: 0, peakKw: 1 }),
    ];
    const { periods } = quoted(plant({}, usage, { changes: [{ from: '2021-03-16', mrkKw: 1100 }] }));
    // 480 kW × 6.1620
    expect(periods.map(({ total }) => total)).toEqual(['2957.76', '2957.76']);
  });

  it('has an overrun on offtake and one on export (0107 1.2.10, 1.2.12)', () => {
    const parts = halves({ peakKw: 20, supplyPeakKw: 0 }, { peakKw: 5, supplyPeakKw: 2 });
    const changes = [{ from: '2021-03-16', rate: 'C3' }];
    // (20 − 16 + 2) kW × 15 × 1.9680
    expect(byKind(shop({}, march({ peakKw: 20, supplyPeakKw: 2, parts }), { changes }))['mrk-overrun']).toBe('177.12');
  });

  it('still counts towards the seasonal test (0198 A.I.k)', () => {
    const usage = months(2022, (index) => ({ kwh: index < 7 ? 9000 : 0, peakKw: 100 }));
    const notes = notesOf(plant({}, usage, { rate: 'X2-S', changes: [{ from: '2022-05-10', rk: { kw: 600 } }] }));
    expect(notes).toContain('hold 100 %');
    expect(notes).not.toContain('needs twelve whole months');
  });
});

describe('a producer (0198 A.I.q)', () => {
  // 30 % is 600 kW, which costs 2732.70 € at 4.5545.
  const shared = { connection: 'shared', installedKw: 2000 };

  it.each([
    // 800 kW × 6.1620
    ['trial', 500, 800, '4929.60', undefined],
    ['emergency', 500, 800, '4929.60', undefined],
    ['trial', 900, 300, undefined, '2732.70'],
  ])('is set against the RK billed in %s (agreed %d kW, peak %d kW)', (regime, kw, peakKw, capacity, producer) => {
    const kinds = byKind(plant({ producer: shared, rk: { kw } }, march({ regime, peakKw })));
    expect([kinds.capacity, kinds.producer]).toEqual([capacity, producer]);
  });

  it.each(['shared', 'dedicated'])('at a %s point has its overruns waived in an emergency (A.I.j.7)', (connection) => {
    const overrun = (regime) =>
      byKind(plant({ producer: { ...shared, connection } }, march({ regime, peakKw: 1001, supplyPeakKw: 2009 })))[
        'mrk-overrun'
      ];
    // 1 kW × 99.5818 and 9 kW × 99.5818
    expect([overrun(undefined), overrun('emergency')]).toEqual(['995.82', undefined]);
  });

  it.each(['shared', 'dedicated'])('at a %s point pays no second capacity in a seasonal settlement', (connection) => {
    const usage = months(2022, () => ({ kwh: 10000, peakKw: 300 }));
    const request = plant({ producer: { ...shared, connection } }, usage, { rate: 'X2-S' });
    // Only the energy is priced again: 12 × (97.76 − 283.35).
    expect(byKind(request)['seasonal-settlement']).toBe('-2227.08');
  });
});

describe('a traction group (0198 A.I.m)', () => {
  const group = (depot, changes) =>
    plant({ rk: undefined }, march({}), {
      changes,
      traction: {
        points: [{ name: 'Depot', mrkKw: 400, usage: [march(depot)] }],
        peaks: [{ month: '2021-03', kw: depot.peakKw ?? 150 }],
      },
    });

  it('follows a new MRK in its minimum', () => {
    // 20 % of (1100 + 400) kW × 4.5545
    expect(byKind(group({}, [{ from: '2021-03-01', mrkKw: 1100 }])).capacity).toBe('1366.35');
  });

  it('has an overrun waived in an emergency', () => {
    const result = quoted(group({ peakKw: 410, regime: 'emergency' }));
    // 410 kW × 4.5545
    expect(result.total).toBe('1867.35');
    expect(result.notes.join()).toContain('no overrun of MRK is billed (A.I.j.7)');
  });

  it('says that trial operation changes nothing', () => {
    expect(notesOf(group({ regime: 'trial' }))).toContain('no RK of its own');
  });

  it('cannot change to a rate without the twelve-month price', () => {
    expect(refusalOf(() => quoted(group({}, [{ from: '2021-03-10', rate: 'X2-S' }]))).field).toBe('traction');
  });
});

describe('metering', () => {
  const exporting = { peakKw: undefined, supplyPeakKw: 4 };

  it('is taken as A where the usage has what only a quarter-hour meter gives', () => {
    // 4 kW × 15 × 1.9680; 10 kW × 0.4577
    expect(byKind(shop({}, march(exporting)))['mrk-overrun']).toBe('118.08');
    expect(byKind(shop({}, march({ peakKw: undefined, rk: { kw: 10 } }))).capacity).toBe('4.58');
  });

  it('C has no overrun on export', () => {
    const result = quoted(shop({ metering: 'C' }, march(exporting)));
    expect(result.total).toBe('6.37');
    expect(result.notes.join()).toContain('An overrun on export (1.2.12) is not evaluated');
  });

  it('C has no power factor, and says so', () => {
    const request = shop({ metering: 'C' }, march({ inductiveKvarh: 9 }), { decision: '0198/2021/E', rate: 'C2-X3' });
    expect(notesOf(request)).toContain('no surcharge (A.VI.c) is billed');
  });
});

it('takes the breaker’s own amperes as no agreed RK (0107 1.2.5)', () => {
  expect(byKind(shop({ rk: { amps: 25 } }, march({ peakKw: 1 }))).capacity).toBe('6.37');
  expect(refusalOf(() => quoted(shop({ rk: { amps: 20 } }, march({})))).field).toBe('point.rk.amps');
});

it.each([
  ['unmetered offtake', plant({ unmetered: { watts: 95 } }, march({}))],
  ['the second feeder’s status', plant({ secondFeeder: { kw: 100, status: 'serves-operator' } }, march({}))],
  ['days on both feeders', plant({}, march({ bothFeedersDays: 3 }))],
  ['at most 1,000 W', shop({ unmetered: {} }, march({}), { decision: '0198/2021/E', rate: 'C9' })],
])('names what it could not use or check: %s', (text, request) => {
  expect(notesOf(request)).toContain(text);
});
