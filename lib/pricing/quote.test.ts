import { describe, expect, it } from 'vitest';
import { month, quoted, refusalOf } from '@/test/pricing';

const year = (name, measured) => ({ from: `${name}-01-01`, to: `${name}-12-31`, ...measured });
const nn = (decision, rate, point, ...usage) => ({ decision, rate, point: { voltage: 'NN', ...point }, usage });
const mkm = (rate, point, ...usage) => nn('0107/2018/E', rate, point, ...usage);
const vn = (point, ...usage) => ({
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', metering: 'A', mrkKw: 600, rk: { kw: 500, type: '12m' }, ...point },
  usage,
});
const lineOf = (result, kind) => result.periods[0].lines.find((line) => line.kind === kind);

describe('capacity on NN', () => {
  // 0107/2018/E 2.2, rate C1: 1.27, 3.20 and 8.03 € by band, then 0.12 €/A on three phases and 0.05 €/A on one.
  it.each([
    ['3x10', '15.24'],
    ['3x10.5', '38.40'],
    ['1x25', '15.24'],
    ['1x26', '15.60'],
    ['3x63', '96.36'],
    ['3x64', '92.16'],
    ['3 × 63,2 A', '92.16'],
  ])('a year with %s costs %s', (breaker, amount) => {
    expect(quoted(mkm('C1', { metering: 'C', breaker }, year(2019, { kwh: 0 }))).byKind.capacity).toBe(amount);
  });

  it('pays an MRK agreed in kW as its amperes, rounded up', () => {
    // 1.2.2: 50 kW is 75.97 A, so 76 A × 0.12 € × 12.
    const point = { metering: 'C', breaker: '3x100', mrkKw: 50 };
    expect(quoted(mkm('C1', point, year(2019, { kwh: 0 }))).byKind.capacity).toBe('109.44');
  });

  it('rounds a half cent up although a third is taken on the way', () => {
    // 0375/2017/E II: 1.6114 € × 75 A ÷ 3 = 40.285 €.
    const request = nn('0375/2017/E', 'X3-C11', { metering: 'A', breaker: '1x75' }, month('2019-03', { kwh: 0 }));
    expect(quoted(request).byKind.capacity).toBe('40.29');
  });

  it('prorates both ends of a period by their own months', () => {
    // 0198/2021/E: 16.515 € × (10/28 + 1 + 10/30).
    const usage = { from: '2021-02-19', to: '2021-04-10', kwh: 0 };
    expect(quoted(nn('0198/2021/E', 'C2-X3', { metering: 'C', breaker: '3x25' }, usage)).byKind.capacity).toBe('27.92');
  });
});

describe('overruns', () => {
  it('is the MRK price alone when RK is the breaker', () => {
    // 0107/2018/E 1.2.10–11: 3x25 A is 16.45 kW, rounded to 16; 0.3 kW × 15 × 1.968 €.
    const { byKind } = quoted(
      mkm('C2', { metering: 'A', breaker: '3x25' }, month('2019-01', { kwh: 1, peakKw: 16.3 })),
    );
    expect([byKind['rk-overrun'], byKind['mrk-overrun']]).toEqual([undefined, '8.86']);
  });

  it('is not prorated in a part month, and names its quarter-hour', () => {
    const usage = {
      from: '2021-03-30',
      to: '2021-03-31',
      kwh: 1,
      peakKw: 510,
      peaks: [{ at: '2021-03-30T10:15', kw: 510 }],
    };
    expect(lineOf(quoted(vn({}, usage)), 'rk-overrun')).toMatchObject({ amount: '331.94', peakAt: '2021-03-30T10:15' });
  });

  it('costs five payments once under 0276/2016/E, after rounding to a tenth of an ampere', () => {
    const at = (peakKw) =>
      quoted(
        nn(
          '0276/2016/E',
          'C2',
          { metering: 'A', breaker: '3x25', rk: { kw: 10 } },
          month('2016-05', { kwh: 1, peakKw }),
        ),
      ).byKind;
    // 10 kW and 10.03 kW are both 15.2 A. The band up to 3x16 A costs 3.98 €.
    expect(at(10.03)['rk-overrun']).toBeUndefined();
    expect(at(10.04)['rk-overrun']).toBe('19.90');
    expect([at(30)['rk-overrun'], at(30)['mrk-overrun']]).toEqual([undefined, '19.90']);
  });

  it('uses a single-phase point’s own ampere price under 0375/2017/E', () => {
    // 6.555 kW is 30 A: 5 A × 15 × 0.585 € ÷ 3.
    const request = nn(
      '0375/2017/E',
      'X3-C2',
      { metering: 'A', breaker: '1x25' },
      month('2019-03', { kwh: 1, peakKw: 6.555 }),
    );
    expect(quoted(request).byKind['mrk-overrun']).toBe('14.63');
  });
});

describe('explanations', () => {
  it('give quantity, price, steps, clause and reading', () => {
    const result = quoted(vn({}, month('2021-03', { kwh: 80000, peakKw: 400, inductiveKvarh: 32018 })));
    expect(lineOf(result, 'energy')).toMatchObject({
      quantity: '80000',
      unit: 'kWh',
      unitPrice: '0.009776',
      source: { decision: '0198/2021/E', clause: 'A.II.a' },
    });
    expect(lineOf(result, 'power-factor').steps).toEqual([
      'tg φ = 32,018 kVArh ÷ 80,000 kWh = 0.400.',
      'The table in A.VI.c gives cos φ 0.93 and a surcharge of 6.1 % for tg φ above 0.379 up to 0.410.',
      'It applies to the capacity charge of €2,277.25 plus 49.071 % of the distribution charge of €782.08: €2,661.02.',
      '2,661.024477 € × 0.061 = €162.32',
    ]);
  });

  it('cite the reasons for a price that the table lacks', () => {
    const line = lineOf(
      quoted(mkm('C5', { metering: 'C', breaker: '3x25' }, year(2019, { kwh: 9, ntKwh: 4 }))),
      'energy-nt',
    );
    expect(line.source.clause).toBe('Odôvodnenie (C5)');
    expect(line.notes[0]).toContain('2018 column');
  });

  it('name what could not be evaluated, with no line for it', () => {
    const result = quoted(vn({}, month('2021-03', { kwh: 100 })));
    expect(Object.keys(result.byKind)).toEqual(['capacity', 'energy', 'losses']);
    expect(result.notes.filter((note) => note.includes('not evaluated'))).toHaveLength(3);
  });

  it('say that there is no tg φ without active energy', () => {
    const result = quoted(vn({}, month('2021-03', { kwh: 0, inductiveKvarh: 50 })));
    expect(result.byKind['power-factor']).toBeUndefined();
    expect(result.notes.join()).toContain('no active energy');
  });

  it('label days outside the decision as a what-if', () => {
    expect(quoted(vn({}, month('2022-12', { kwh: 1 }))).whatIf).toBe(false);
    const result = quoted(vn({}, month('2021-01', { kwh: 1 })));
    expect(result.whatIf).toBe(true);
    expect(result.notes[0]).toMatch(/^What-if/);
  });

  it('mark estimates on the lines that use them', () => {
    const result = quoted(vn({}, month('2021-03', { kwh: 1, quality: { missing: 0, estimated: 8, hourly: 0 } })));
    expect(result.estimated).toBe(true);
    expect(lineOf(result, 'losses').notes).toEqual([expect.stringContaining('Estimated quarter-hours: 8')]);
  });

  it('name a special condition that the decision has no rule for', () => {
    const result = quoted(mkm('C2', { metering: 'C', breaker: '3x25', vulnerable: true }, year(2019, { kwh: 1 })));
    expect(result.notes.join()).toContain('no rule for a vulnerable customer');
  });
});

describe('refusals', () => {
  const march = month('2021-03', { kwh: 100 });
  const shop = { metering: 'A', breaker: '3x100' };
  it.each([
    ['rate', 'has no rate X9', { ...vn({}, march), rate: 'X9' }],
    ['point.voltage', 'VVN voltage level', { ...vn({}, march), rate: 'X1' }],
    ['point.rk.kw', 'above the MRK of 600', vn({ rk: { kw: 601 } }, march)],
    ['point.rk.kw', 'below the minimum of 120', vn({ rk: { kw: 119 } }, march)],
    ['usage.0.rk.kw', 'above the MRK', vn({}, { ...march, rk: { kw: 700 } })],
    ['point.mrkKw', 'Give the MRK', vn({ mrkKw: undefined }, march)],
    ['usage.0.kwh', 'Cannot be negative', vn({}, { ...march, kwh: -1 })],
    ['usage.0.kwh', 'not a number', vn({}, { ...march, kwh: '1e9' })],
    ['usage.0.kwh', '“null” is not a number', vn({}, { ...march, kwh: null })],
    ['usage.0.kwh', 'needs the energy', vn({}, month('2021-03'))],
    ['usage.0.ntKwh', 'more than the total', vn({}, { ...march, ntKwh: 101 })],
    ['usage.0.to', 'not a date', vn({}, { from: '2021-02-01', to: '2021-02-29' })],
    ['usage.1.from', 'overlaps', vn({}, march, march)],
    ['usage.0.kWh', 'no such field', vn({}, { ...march, kWh: 1 })],
    ['usage.0.ntKwh', 'two bands', mkm('C4', shop, march)],
    ['point.breaker', 'not a breaker', mkm('C2', { breaker: '2x25' }, march)],
    ['point.breaker', 'between 1 and 6,300', mkm('C2', { breaker: '3x0' }, march)],
    ['point.breaker', 'Give the main breaker', mkm('C2', {}, march)],
    ['point.rk.kw', 'minimum of 14 kW', mkm('C2', { ...shop, rk: { kw: 13 } }, march)],
    ['point.rk.kw', 'whole kW', mkm('C2', { ...shop, rk: { kw: 20.5 } }, march)],
    ['point.rk.kw', 'type A or B', mkm('C2', { ...shop, metering: 'C', rk: { kw: 20 } }, march)],
    ['point.rk.kw', 'no price per kW for C5', mkm('C5', { ...shop, rk: { kw: 20 } }, { ...march, ntKwh: 1 })],
    ['point.unmetered.watts', 'installed power', mkm('C9', {}, march)],
  ])('%s: %s', (field, text, request) => {
    expect(refusalOf(() => quoted(request))).toEqual({ field, text: expect.stringContaining(text) });
  });
});
