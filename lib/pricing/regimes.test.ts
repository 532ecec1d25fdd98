import { describe, expect, it } from 'vitest';
import { month, months, quoted, refusalOf } from '@/test/pricing';

// Every amount is worked out from the decision's text, in the comment beside it.
const twinlogy = (point, usage, rest = {}) => ({
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', metering: 'A', mrkKw: 600, rk: { kw: 500, type: '12m' }, ...point },
  usage: [usage].flat(),
  ...rest,
});
const nn = (decision, rate) => (point, usage) => ({
  decision,
  rate,
  point: { voltage: 'NN', metering: 'A', ...point },
  usage: [usage],
});
const htmas = nn('0276/2016/E', 'C2');
const bps = nn('0375/2017/E', 'X3-C2');
const mkm = nn('0107/2018/E', 'C2');
const byKind = (request) => quoted(request).byKind;
const march = (measured) => month('2021-03', { kwh: 80000, peakKw: 450, ...measured });

describe('trial operation', () => {
  it('bills an MRK overrun but no RK overrun (0198 A.I.j.3, j.5)', () => {
    // 610 kW × 6.1620; 10 kW × 99.5818.
    const { capacity, ...rest } = byKind(twinlogy({}, march({ peakKw: 610, regime: 'trial' })));
    expect([capacity, rest['mrk-overrun'], rest['rk-overrun']]).toEqual(['3758.82', '995.82', undefined]);
  });

  it('carries the ratchet in from an earlier bill, and drops it when the trial ends', () => {
    const usage = [
      march({ regime: 'trial', previousTrialKw: 480 }),
      month('2021-04', { kwh: 0, peakKw: 1 }),
      month('2021-05', { kwh: 0, peakKw: 1, regime: 'trial' }),
    ];
    // 480 × 6.1620; 500 × 4.5545; 20 % of 600 × 6.1620.
    expect(quoted(twinlogy({}, usage)).periods.map(({ lines }) => lines[0].amount)).toEqual([
      '2957.76',
      '2277.25',
      '739.44',
    ]);
  });

  it('ratchets a second feeder too (0198 A.I.l.7)', () => {
    // 300 kW × 0.9243.
    const request = twinlogy(
      { secondFeeder: { kw: 400, type: '12m' } },
      march({ regime: 'trial', secondFeederPeakKw: 300 }),
    );
    expect(byKind(request)['second-feeder']).toBe('277.29');
    // 350 kW × 0.9243 = 323.505, carried in from the bill before.
    const usage = [march({ regime: 'trial', secondFeederPeakKw: 300, previousTrialFeederKw: 350 })];
    expect(byKind({ ...request, usage })['second-feeder']).toBe('323.51');
  });

  it.each([
    // 1.25 × 0.5850 × 40 kW ÷ (√3 × 0.38) = 60.7737 A
    [{ rk: { amps: 40 } }, 40, '44.44'],
    // 1.25 × 0.5850 × the earlier 40 A
    [{ rk: { amps: 40 } }, 10, '29.25'],
    // 1.25 × 0.5850 × 20 % of 100 A = 14.625
    [{ newPoint: true }, 10, '14.63'],
  ])('costs 1.25 times the peak under 0375 II.3 (%j, %d kW)', (point, peakKw, amount) => {
    const kinds = byKind(bps({ breaker: '3x100', ...point }, month('2019-03', { kwh: 0, peakKw, regime: 'trial' })));
    expect([kinds.capacity, kinds['rk-overrun']]).toEqual([amount, undefined]);
  });

  it('needs a peak', () => {
    expect(refusalOf(() => quoted(twinlogy({}, march({ peakKw: undefined, regime: 'trial' })))).field).toBe(
      'usage.0.peakKw',
    );
  });
});

describe('waivers', () => {
  const poor = { inductiveKvarh: 40000, capacitiveKvarh: 1000 };
  // tg φ 0.5: 19.15 % × (2277.25 + 49.071 % × 782.08) = 509.59; 1000 × 0.0166.
  it.each([
    [[], '509.59', '16.60'],
    [['emergency-or-trial'], undefined, undefined],
    [['compensation-rebuild'], undefined, undefined],
    [['compensation-fault'], '509.59', undefined],
    [['compensation-trial'], '509.59', '16.60'],
  ])('0198 with %j', (waivers, surcharge, supply) => {
    const kinds = byKind(twinlogy({}, march({ ...poor, waivers })));
    expect([kinds['power-factor'], kinds['reactive-supply']]).toEqual([surcharge, supply]);
  });

  it('0375 I.8.9 waives reactive charges while the compensation is tuned', () => {
    const supply = (waivers) =>
      byKind(bps({ breaker: '3x63' }, month('2019-03', { kwh: 1, capacitiveKvarh: 100, waivers })))['reactive-supply'];
    expect([supply([]), supply(['compensation-trial'])]).toEqual(['3.00', undefined]);
  });

  it('deducts an idle compensation (0198 A.V.e)', () => {
    // 40000 − 100 kVAr × 80 h gives tg φ 0.4: 6.10 % × 2661.0245.
    expect(byKind(twinlogy({}, march({ ...poor, compensationOutage: { kvar: 100, hours: 80 } })))['power-factor']).toBe(
      '162.32',
    );
  });

  it('leaves the agreed RK when an emergency caused no overrun (0198 A.I.j.7)', () => {
    expect(byKind(twinlogy({}, march({ regime: 'emergency' }))).capacity).toBe('2277.25');
  });

  it('does not treat a VN customer as vulnerable (0198 A.V.g)', () => {
    expect(byKind(twinlogy({ vulnerable: true }, march(poor)))['power-factor']).toBe('509.59');
  });
});

describe('seasonal X2-S (0198 A.I.k)', () => {
  const seasonal = (usage) => quoted(twinlogy({ rk: { kw: 100 } }, usage, { rate: 'X2-S' }));

  it('settles nothing at exactly 90 %', () => {
    const result = seasonal(months(2022, (index) => ({ kwh: index < 7 ? 9000 : 1400, peakKw: 100 })));
    expect(result.byKind['seasonal-settlement']).toBeUndefined();
    expect(result.notes.join()).toContain('hold 90 %');
  });

  it('settles a failed year as X2 in December', () => {
    const result = seasonal(months(2022, (index) => ({ kwh: 10000, peakKw: index < 6 ? 300 : 50 })));
    // X2: 12 × 97.76 + 6 × 300 × 6.162 + 6 × 120 × 6.162 = 16701.36. Billed: 12 × (283.35 + 17.75) = 3613.20.
    expect(result.periods[11].lines.at(-1)).toMatchObject({ kind: 'seasonal-settlement', amount: '13088.16' });
    // The year ends up as under X2, with 12 × 32.00 of losses.
    expect(result.total).toBe('17085.36');
  });

  it('settles in a request for December alone, given the earlier months', () => {
    const year = months(2022, (index) => ({ kwh: 10000, peakKw: index < 6 ? 300 : 50 }));
    const alone = (period) => twinlogy({ rk: { kw: 100 } }, [period], { rate: 'X2-S' });
    const result = quoted({ ...alone(year[11]), earlier: year.slice(0, 11).map(alone) });
    // The settlement above, and December's own 283.35 + 17.75 + 32.00.
    expect([result.byKind['seasonal-settlement'], result.total]).toEqual(['13088.16', '13421.26']);
    expect(refusalOf(() => quoted({ ...alone(year[11]), earlier: year.map(alone) })).field).toBe('earlier.11.usage');
  });

  it('needs the whole calendar year', () => {
    const result = seasonal(months(2022, () => ({ kwh: 10000, peakKw: 300 })).slice(1));
    expect(result.byKind['seasonal-settlement']).toBeUndefined();
    expect(result.notes.join()).toContain('needs the whole calendar year');
  });
});

describe('metering behind a transformer (0198 A.I.n, A.VI.a–b)', () => {
  const behind = (transformer, measured = {}) =>
    twinlogy(
      { transformer: { lossPercent: 4, kva: 630, core: 'old', primaryKv: 22, ...transformer } },
      march({ inductiveKvarh: 20000, ...measured }),
    );

  // Uncompensated: (20000 + 23931) ÷ 83200 = 0.528, so 22.58 % × (2277.25 + 49.071 % × 813.3632). The range starts at 37 A.
  it.each([
    [{ capacitorAmps: [37, 50, 50] }, undefined],
    [{ capacitorAmps: [36.9, 50, 50], compensated: true }, '604.33'],
    [{ compensated: true }, undefined],
    [{ kva: 800 }, '604.33'],
    [{ kva: 160 }, undefined],
    // New core: (20000 + 5523) ÷ 83200 = 0.307.
    [{ core: 'new' }, undefined],
  ])('%j', (transformer, surcharge) => {
    const kinds = byKind(behind(transformer));
    expect([kinds.energy, kinds['power-factor']]).toEqual(['813.36', surcharge]);
  });

  it('does not raise the peak', () => {
    expect(byKind(behind({}, { peakKw: 500 }))['rk-overrun']).toBeUndefined();
  });

  it.each([
    [{ lossPercent: 4.1 }, 'lossPercent'],
    [{ primaryKv: 20 }, 'primaryKv'],
    [{ core: undefined }, 'core'],
    [{ kva: 2500, capacitorAmps: [100] }, 'capacitorAmps'],
  ])('refuses %j', (transformer, field) => {
    expect(refusalOf(() => quoted(behind(transformer))).field).toBe(`point.transformer.${field}`);
  });
});

describe('second feeder', () => {
  it('is priced by its own term under 0198 A.II.b', () => {
    // 400 × 0.8037
    expect(byKind(twinlogy({ secondFeeder: { kw: 400, type: '3m' } }, march({})))['second-feeder']).toBe('321.48');
  });

  // 0276 II, with C2's 9.97 € for 3x40 A.
  it.each([
    [{}, 0, ['1.50']],
    // 15 % × 9.97 × (1 − 10 × 12/366), and 100 % × 9.97 × 10 × 12/366.
    [{}, 10, ['1.01', '3.27']],
    [{}, 31, ['9.97']],
    [{ status: 'undesignated' }, 0, ['9.97']],
    [{ status: 'serves-operator' }, 0, []],
  ])('is a share under 0276 II (%j, both used on %d days)', (feeder, bothFeedersDays, amounts) => {
    const result = quoted(
      htmas(
        { breaker: '3x63', secondFeeder: { breaker: '3x40', ...feeder } },
        month('2016-05', { kwh: 0, bothFeedersDays }),
      ),
    );
    expect(result.periods[0].lines.filter(({ kind }) => kind === 'second-feeder').map(({ amount }) => amount)).toEqual(
      amounts,
    );
  });

  it('cannot exceed the standard feeder (0276 II.5)', () => {
    const request = htmas({ breaker: '3x25', secondFeeder: { breaker: '3x40' } }, month('2016-05', { kwh: 0 }));
    expect(refusalOf(() => quoted(request)).field).toBe('point.secondFeeder.breaker');
  });
});

describe('producers', () => {
  // 0198 A.I.q: 30 % at 4.5545 €/kW, against an offtake RK of 500 kW for 2277.25 €.
  it.each([
    [{ connection: 'dedicated', installedKw: 1000, mrkKw: 900 }, undefined, '1229.72'],
    [{ connection: 'shared', installedKw: 1000 }, '2277.25', undefined],
    [{ connection: 'shared', installedKw: 2000 }, undefined, '2732.70'],
    [{ connection: 'local-network', installedKw: 1000, mrkKw: 900 }, '2277.25', '1366.35'],
    [{ connection: 'own-local-network', installedKw: 2000 }, undefined, '2732.70'],
    [{ connection: 'dedicated', installedKw: 5000, exemption: 'small-hydro' }, undefined, undefined],
    [{ connection: 'dedicated', installedKw: 6000, exemption: 'small-hydro' }, undefined, '8198.10'],
    [{ connection: 'local-network', installedKw: 9000, exemption: 'ancillary-services' }, '2277.25', undefined],
  ])('%j', (producer, capacity, access) => {
    const kinds = byKind(twinlogy({ producer }, march({})));
    expect([kinds.capacity, kinds.producer]).toEqual([capacity, access]);
  });

  it('pays the MRK price for export above its MRK (0198 A.I.q.8)', () => {
    const request = twinlogy(
      { producer: { connection: 'shared', installedKw: 1000, mrkKw: 900 } },
      march({ supplyPeakKw: 902.5 }),
    );
    expect(byKind(request)['mrk-overrun']).toBe('248.95');
  });

  it('has no power factor below 5 % of RK × 720 h (0198 A.V.h)', () => {
    const at = (kwh) =>
      byKind(twinlogy({ producer: { connection: 'shared', installedKw: 100 } }, march({ kwh, inductiveKvarh: 9000 })))[
        'power-factor'
      ];
    // 19.15 % × (2277.25 + 49.071 % × 175.968)
    expect([at(17999), at(18000)]).toEqual([undefined, '452.63']);
  });

  it('pays by ampere and phase under 0276 V.8 and VII', () => {
    const producer = { connection: 'local-network', installedKw: 15 };
    const kinds = byKind(htmas({ breaker: '3x25', producer }, month('2016-05', { kwh: 0, supplyPeakKw: 18 })));
    // 0.52 × 75; 18 kW is 27.3 A, so 2.3 A × 15 × 0.52.
    expect([kinds.producer, kinds['mrk-overrun']]).toEqual(['39.00', '17.94']);
  });

  it('pays for all export without a contract (0107 1.2.12)', () => {
    const overrun = (producer) =>
      byKind(mkm({ breaker: '3x25', producer }, month('2019-06', { kwh: 0, supplyPeakKw: 4 })))['mrk-overrun'];
    // 4 kW × 15 × 1.9680
    expect([overrun(undefined), overrun({ connection: 'shared', installedKw: 5 })]).toEqual(['118.08', undefined]);
  });
});

describe('a traction group (0198 A.I.m)', () => {
  const group = (kw, other = {}, peakKw = 150) =>
    twinlogy({ rk: undefined }, march({ peakKw }), {
      traction: {
        points: [{ name: 'Depot', mrkKw: 400, usage: [march({ kwh: 20000, peakKw: 100 })], ...other }],
        peaks: [{ month: '2021-03', kw }],
      },
    });

  it('pays once for its simultaneous peak, at least 20 % of the summed MRK', () => {
    // 230 × 4.5545 and 200 × 4.5545; energy 782.08 + 195.52.
    expect(byKind(group(230))).toEqual({ capacity: '1047.54', energy: '977.60', losses: '320.00' });
    expect(byKind(group(160)).capacity).toBe('910.90');
  });

  it('has MRK and power factor judged point by point', () => {
    const { lines } = quoted(group(500, { usage: [march({ kwh: 20000, peakKw: 410, inductiveKvarh: 10000 })] }))
      .periods[0];
    // 10 × 99.5818; 19.15 % × (400/1000 × 2277.25 + 49.071 % × 195.52).
    expect(lines.slice(-2)).toMatchObject([
      { kind: 'mrk-overrun', point: 'Depot', amount: '995.82' },
      { kind: 'power-factor', point: 'Depot', amount: '192.81' },
    ]);
  });

  it('bills a point that does not qualify for its whole MRK', () => {
    // 150 × 4.5545 + 400 × 4.5545
    expect(byKind(group(150, { unqualified: true })).capacity).toBe('2504.98');
  });

  it('refuses a group peak below a point’s own', () => {
    expect(refusalOf(() => quoted(group(100))).field).toBe('traction.peaks');
  });
});

describe('an unknown breaker', () => {
  const june = month('2019-06', { kwh: 0 });
  it.each([
    [undefined, '16.05'],
    ['3x40', '16.05'],
    ['3x100', '25.49'],
  ])('is the upstream fuse %s, at least 3x63 A (0107 2.1.21)', (rating, amount) => {
    expect(byKind(mkm({ unknownBreaker: { rating } }, june)).capacity).toBe(amount);
  });

  it('is the meter set’s rated load under 0375 I.8.4, which must be given', () => {
    expect(byKind(bps({ unknownBreaker: { rating: '3x40' } }, june)).capacity).toBe('23.40');
    expect(refusalOf(() => quoted(bps({ unknownBreaker: {} }, june))).field).toBe('point.unknownBreaker.rating');
  });
});

it('re-prices a wrongly assigned rate (0198 A.I.r)', () => {
  const request = {
    ...nn('0198/2021/E', 'C2-X3')({ breaker: '3x63' }, month('2021-06', { kwh: 1000 })),
    billedRate: 'C11',
  };
  // C2-X3: 41.62 + 24.49 + 7.24. C11: 44.58 + 7.24.
  const result = quoted(request);
  expect(result.rebilling).toEqual({ rate: 'C11', total: '51.82', difference: '21.53' });
  expect(result.notes.at(-1)).toContain('may bill the difference of €21.53 (A.I.r)');
});
