import { describe, expect, it } from 'vitest';
import { checkChange } from '@/lib/advice/check-change';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { setValue } from '@/lib/tariff/draft';
import { month, months, quoted, quotedUnder, refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';

const plant = (point, usage, rest = {}) => ({
  ...{ decision: '0198/2021/E', rate: 'X2', usage, ...rest },
  point: { voltage: 'VN', metering: 'A', mrkKw: 1000, rk: { kw: 400, type: '12m' }, ...point },
});
const shop = (decision, rate, point, usage, rest = {}) => ({
  decision,
  rate,
  point: { voltage: 'NN', breaker: '3x25', ...point },
  usage,
  ...rest,
});
/** The request under its decision with one field set, as staff would in the editor. */
const quotedWith = (path, value, request) =>
  quotedUnder(
    parseInput(
      decisionSchema,
      setValue({ decision: shippedDecision(request.decision), marks: {} }, path, value).decision,
    ),
    request,
  );
const linesOf = ({ periods }) => periods.flatMap(({ lines }) => lines);

describe('X2-S for a part of the year (0198 A.I.k)', () => {
  // A month costs 488.80 + 400 × 6.162 = 2953.60 under X2, and 1416.75 + 8.88 under X2-S with 50 kW: 1527.97 more.
  const flat = months(2022, () => ({ kwh: 50_000, peakKw: 400 }));
  const rk = { kw: 50, type: '12m' };
  const seasonal = (usage, rest) => quoted(plant({ rk }, usage, { rate: 'X2-S', ...rest }));

  it('is settled where it starts within the year', () => {
    const result = quoted(plant({}, flat, { changes: [{ from: '2022-02-01', rate: 'X2-S', rk }] }));
    expect([result.byKind['seasonal-settlement'], result.total]).toEqual(['16807.67', '36720.20']);
  });

  it('is settled in December where it ends within the year, though its few months would pass by themselves', () => {
    const result = seasonal(flat, { changes: [{ from: '2022-07-01', rate: 'X2', rk: { kw: 400 } }] });
    expect(result.periods[11].lines.at(-1)).toMatchObject({
      kind: 'seasonal-settlement',
      rate: 'X2-S',
      amount: '9167.82',
    });
  });

  it('passes where its months hold the year’s energy', () => {
    const usage = months(2022, (index) => ({ kwh: index >= 5 ? 50_000 : 1000, peakKw: 400 }));
    const result = quoted(plant({}, usage, { changes: [{ from: '2022-06-01', rate: 'X2-S', rk }] }));
    expect(result.notes).toEqual(expect.arrayContaining([expect.stringContaining('hold 98.59 %')]));
  });

  it.each([
    [flat.slice(1), { from: '2022-02-01' }, '16807.67'],
    [flat.slice(0, 10), { to: '2022-10-31' }, '15279.70'],
    [flat.slice(0, 7), { to: '2022-07-31' }, undefined],
  ])('takes the days of supply for the year (%#)', (usage, supplied, expected) => {
    expect(seasonal(usage, { supplied }).byKind['seasonal-settlement']).toBe(expected);
  });

  it('refuses usage outside those days', () => {
    expect(refusalOf(() => seasonal(flat, { supplied: { from: '2022-02-01' } })).field).toBe('supplied');
  });
});

describe('NT where a period has one band and two', () => {
  const year = (ntKwh = 3000) => [{ from: '2016-01-01', to: '2016-12-31', kwh: 10_000, ntKwh }];
  const priced = (rate, changes, usage = year()) =>
    quoted(shop('0276/2016/E', rate, { metering: 'C' }, usage, { changes }));
  const nt = (...args) => linesOf(priced(...args)).filter(({ kind }) => kind === 'energy-nt');
  const may = (rate, reading) => ({ from: '2016-05-01', rate, reading });

  it('all belongs to the two-band days', () => expect(priced('C2', [may('C4', { kwh: 4000 })]).total).toBe('681.68'));

  it.each([
    ['with no reading', 'C2', [may('C4')], ['3']],
    ['from two bands to one', 'C4', [may('C2', { kwh: 4000 })], ['3']],
    [
      'over two such stretches',
      'C4',
      [may('C2', { kwh: 2000 }), { from: '2016-09-01', rate: 'C5', reading: { kwh: 6000 } }],
      ['1', '2'],
    ],
    ['but for what a reading says', 'C2', [may('C4', { kwh: 4000, ntKwh: 500 })], ['2.5']],
  ])('%s', (_, rate, changes, mwh) => expect(nt(rate, changes).map(({ quantity }) => quantity)).toEqual(mwh));

  it('is shared, with a note, where those days cannot hold it', () => {
    expect(nt('C2', [may('C4', { kwh: 4000 })], year(7000))).toMatchObject([
      { quantity: '4.2', notes: [expect.anything(), expect.stringContaining('shared over the whole period')] },
    ]);
  });
});

describe('an RK after a change of MRK', () => {
  const spring = (year) => ['03', '04', '05'].map((each) => month(`${year}-${each}`, { kwh: 0 }));
  const capacity = (request) => linesOf(quoted(request)).filter(({ kind }) => kind === 'capacity');

  it('rises to the new minimum, keeps its type, and stays there (0198 A.I.g.1)', () => {
    const changes = [
      { from: '2022-04-01', mrkKw: 3000 },
      { from: '2022-05-01', mrkKw: 1000 },
    ];
    const lines = capacity(plant({ rk: { kw: 400, type: '3m' } }, spring(2022), { changes }));
    // 400 and 600 kW × 5.3583
    expect(lines.map(({ amount }) => amount)).toEqual(['2143.32', '3214.98', '3214.98']);
    expect(lines[1].notes).toEqual([expect.stringContaining('rises to 600 kW, which is 20 % of MRK (A.I.g.1)')]);
  });

  it.each([
    [{ mrkKw: 30 }, '30'],
    // 3x40 A is 26.33 kW.
    [{ breaker: '3x40' }, '26'],
  ])('falls to the new MRK of %j (0107 1.4.9)', (change, kw) => {
    const point = { breaker: '3x80', metering: 'A', rk: { kw: 40 } };
    const [, april] = capacity(
      shop('0107/2018/E', 'C2', point, spring(2019), { changes: [{ from: '2019-04-01', ...change }] }),
    );
    expect(april).toMatchObject({ quantity: kw, notes: [expect.stringContaining(`falls to ${kw} kW (1.4.9)`)] });
  });

  it('is refused where the change itself names one outside the limits', () => {
    const changes = [{ from: '2022-04-01', mrkKw: 3000, rk: { kw: 400 } }];
    expect(refusalOf(() => quoted(plant({}, spring(2022), { changes }))).field).toBe('changes.0.rk.kw');
  });

  it('lets a customer ask for the MRK alone', () => {
    const history = [
      { from: '2021-02-01', rate: 'X2', point: { voltage: 'VN', mrkKw: '1000', rk: { kw: '400', type: '12m' } } },
    ];
    const question = { history, wanted: { mrkKw: '3000' }, on: '2022-04-01', today: '2022-03-01' };
    const { lawful, notes } = worded('en', checkChange(shippedDecision('0198/2021/E'), question));
    expect([lawful, notes[0]]).toEqual([true, expect.stringContaining('rises to 600 kW')]);
  });
});

it.each([
  ['0375/2017/E', 'X3-C9', true, false],
  ['0375/2017/E', 'X3-C9', false, true],
  ['0107/2018/E', 'C9', true, true],
])('under %s %s, 2,500 W of railway signalling (%s) pass the limit: %s', (decision, rate, railway, passes) => {
  const { notes } = quoted(shop(decision, rate, { unmetered: { watts: 2500, railway } }, [month('2019-03')]));
  expect(notes.some((note) => note.includes('is more than the'))).toBe(passes);
});

describe('a reading that an operator may take differently', () => {
  const march = (measured, year = 2019) => [month(`${year}-03`, { kwh: 1000, ...measured })];

  it('above MRK, the RK fine as well (0198 A.IV), unless RK is the MRK', () => {
    const fines = ({ byKind }) => [byKind['rk-overrun'], byKind['mrk-overrun']];
    const request = (kw) => plant({ rk: { kw } }, march({ peakKw: 1010 }, 2022));
    const both = (kw) => quotedWith('sharedCharges.0.charge.aboveMrk', 'both', request(kw));
    // 100 or 110 kW × 33.1939, and 10 kW × 99.5818
    expect([quoted(request(900)), both(900), both(1000)].map(fines)).toEqual([
      ['3319.39', '995.82'],
      ['3651.33', '995.82'],
      [undefined, '995.82'],
    ]);
    expect(linesOf(both(900)).at(-1).notes).toContainEqual(
      expect.stringContaining('both the MRK price and the RK price'),
    );
  });

  it('the same in amperes (0375 IV.2)', () => {
    // 20 kW is 30.387 A, which is 10.387 A above RK, at 5 × 0.585.
    const request = shop('0375/2017/E', 'X3-C2', { rk: { amps: 20 } }, march({ peakKw: 20 }));
    expect(quoted(request).byKind['rk-overrun']).toBe('14.63');
    expect(quotedWith('sharedCharges.0.charge.aboveMrk', 'both', request).byKind['rk-overrun']).toBe('30.38');
  });

  it('MRK overruns and reactive supply on X2-D (0198 A.I.j.1, A.I.p)', () => {
    const usage = [{ from: '2022-03-01', to: '2022-03-20', kwh: 1000, peakKw: 1010, capacitiveKvarh: 100 }];
    const request = plant({ rk: undefined, uses: ['temporary'] }, usage, { rate: 'X2-D' });
    const usual = quoted(request);
    expect(usual.total).toBe('26.09');
    expect(linesOf(usual)[0].notes).toEqual([
      expect.stringContaining('“MRK overrun”'),
      expect.stringContaining('“Reactive supply” (A.I.p)'),
    ]);
    const charges = [
      ...shippedDecision('0198/2021/E').rates[3].charges,
      { mechanism: 'overrun-per-kw', clause: 'A.IV', mrk: { price: '99.5818' } },
      { mechanism: 'reactive-supply', clause: 'A.I.p', price: '0.0166', unit: 'kVArh' },
    ];
    const other = quotedWith('rates.3.charges', charges, request);
    expect(other.byKind).toMatchObject({ 'mrk-overrun': '995.82', 'reactive-supply': '1.66' });
    expect(other.notes.join()).not.toContain('is not charged');
  });

  it('a rooftop plant connected directly (0276 V)', () => {
    const request = shop('0276/2016/E', 'C2', { producer: { connection: 'shared', installedKw: 10 } }, march({}, 2016));
    // 75 A × 0.52
    const line = linesOf(quoted(request)).find(({ kind }) => kind === 'producer');
    expect(line).toMatchObject({ amount: '39.00', notes: [expect.stringContaining('connected directly')] });
    expect(quotedWith('sharedCharges.5.charge.notCharged', ['shared'], request).byKind.producer).toBeUndefined();
  });

  it('export above a contracted MRK (0107 1.2.10–13)', () => {
    const producer = { connection: 'shared', installedKw: 12, mrkKw: 10 };
    const request = shop('0107/2018/E', 'C2', { producer }, march({ peakKw: 5, supplyPeakKw: 12 }));
    const usual = quoted(request);
    expect(usual.byKind['mrk-overrun']).toBeUndefined();
    expect(usual.notes).toContainEqual(expect.stringContaining('export of 12 kW passed the producer’s MRK of 10 kW'));
    // 2 kW × 15 × 1.968
    expect(quotedWith('sharedCharges.2.charge.alsoAboveContract', true, request).byKind['mrk-overrun']).toBe('59.04');
  });

  it('X3-C11 for a permanent point (0375 II)', () => {
    const request = shop('0375/2017/E', 'X3-C11', {}, march());
    expect(quoted(request).notes).toContainEqual(expect.stringContaining('the text sets no such condition'));
    expect(quotedWith('rates.2.conditions', [], request).notes.join()).not.toContain('temporary');
  });
});
