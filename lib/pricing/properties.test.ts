import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, monthOf } from '@/lib/core/calendar';
import { cents, dec, sum } from '@/lib/core/decimal';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { reduceProfile } from '@/lib/readings/reduce';
import { chargesOf, findCharge, timeBandsOf } from '@/lib/tariff/lookup';
import { shippedDecisions } from '@/test/shipped';
import { quote, quoteTotal } from './quote';
import { quoteRequestSchema } from './request';

const options = { seed: 20210201, numRuns: 200 };
const figure = (most) => fc.integer({ min: 0, max: most * 1000 }).map((value) => dec(value).div(1000).toFixed());
const rates = shippedDecisions.flatMap((decision) => decision.rates.map((rate) => ({ decision, rate })));
const metered = rates.filter(({ decision, rate }) => !findCharge(chargesOf(decision, rate), 'unmetered'));

const pointOn = (voltage) =>
  fc.record({
    voltage: fc.constant(voltage),
    metering: fc.constantFrom('A', 'B'),
    unmetered: fc.record({ watts: fc.integer({ min: 1, max: 3000 }) }),
    producer: fc.option(
      fc.record({
        connection: fc.constantFrom('dedicated', 'shared', 'local-network'),
        installedKw: fc.integer({ min: 1, max: 3000 }),
      }),
      { nil: undefined, freq: 2 },
    ),
    ...(voltage === 'NN'
      ? { breaker: fc.tuple(fc.constantFrom(1, 3), fc.integer({ min: 6, max: 400 })).map((parts) => parts.join('x')) }
      : {
          mrkKw: fc.constant(500),
          rk: fc.record({ kw: fc.integer({ min: 100, max: 500 }), type: fc.constantFrom('12m', '3m', '1m') }),
          secondFeeder: fc.option(fc.record({ kw: fc.integer({ min: 1, max: 60000 }) }), { nil: undefined, freq: 2 }),
          transformer: fc.option(fc.constant({ lossPercent: 2, kva: 400, core: 'old', primaryKv: 22 }), {
            nil: undefined,
            freq: 2,
          }),
        }),
  });

const periodIn = (name) =>
  fc
    .record({
      first: fc.integer({ min: 0, max: 5 }),
      vt: figure(90000),
      ntKwh: figure(90000),
      peakKw: figure(600),
      inductiveKvarh: figure(90000),
      capacitiveKvarh: figure(900),
      supplyPeakKw: figure(50),
      regime: fc.constantFrom(undefined, undefined, 'trial', 'emergency'),
    })
    .map(({ first, vt, ...rest }) => ({
      from: addDays(`${name}-01`, first),
      to: `${name}-30`,
      kwh: sum([vt, rest.ntKwh]).toFixed(),
      ...rest,
    }));

const cases = fc.constantFrom(...rates).chain(({ decision, rate }) =>
  fc
    .record({
      point: pointOn(rate.voltage),
      usage: fc.tuple(periodIn('2021-04'), periodIn('2021-05')),
      changes: fc.constantFrom([], [{ from: '2021-05-12' }]),
    })
    .map((rest) => ({
      decision,
      request: parseInput(quoteRequestSchema, { decision: decision.number, rate: rate.code, ...rest }),
    })),
);

it('lines are quantity × price, add up to the totals, and can be said in both languages', () => {
  fc.assert(
    fc.property(cases, ({ decision, request }) => {
      const result = quote(decision, request);
      for (const { total, lines } of result.periods) {
        expect(cents(sum(lines.map(({ amount }) => amount)))).toBe(total);
        for (const { quantity, unitPrice, amount } of lines)
          expect(dec(quantity).times(unitPrice).minus(amount).abs().lte('0.0051')).toBe(true);
      }
      expect(cents(sum(result.periods.map(({ total }) => total)))).toBe(result.total);
      expect(cents(sum(Object.values(result.byKind)))).toBe(result.total);
      expect(cents(quoteTotal(decision, request))).toBe(result.total);
      expect(JSON.stringify([worded('sk', result), worded('en', result)])).not.toMatch(/NaN|undefined|\[object/);
    }),
    options,
  );
}, 30_000);

it('more energy never costs less under the per-kWh charges', () => {
  const perKwh = ({ byKind }) => sum(['energy', 'energy-vt', 'energy-nt', 'losses'].map((kind) => byKind[kind] ?? 0));
  fc.assert(
    fc.property(cases, figure(500), figure(500), ({ decision, request }, vt, nt) => {
      const usage = request.usage.map((period) => ({
        ...period,
        kwh: sum([period.kwh, vt, nt]).toFixed(),
        ntKwh: sum([period.ntKwh, nt]).toFixed(),
      }));
      expect(perKwh(quote(decision, { ...request, usage })).gte(perKwh(quote(decision, request)))).toBe(true);
    }),
    options,
  );
}, 30_000);

it('pricing never changes its inputs', () => {
  fc.assert(
    fc.property(cases, (inputs) => {
      const before = structuredClone(inputs);
      quote(inputs.decision, inputs.request);
      expect(inputs).toEqual(before);
    }),
    options,
  );
}, 30_000);

/** Monthly usage summed quarter-hour by quarter-hour, sharing nothing with the reducer. The clock is UTC+1. */
function sumByHand({ start, channels }, ntHoursPerDay) {
  const byMonth = new Map();
  channels.offtake.forEach((power, index) => {
    const clock = new Date(start + index * 900_000 + 3_600_000);
    const [day, hour, weekday] = [clock.toISOString().slice(0, 10), clock.getUTCHours(), clock.getUTCDay()];
    const totals = byMonth.get(monthOf(day)) ?? {
      from: day,
      peak: 0,
      all: [0, 0],
      nt: 0,
      CP1: [0, 0],
      CP2: [0, 0],
      CP3: [0, 0],
    };
    const night = hour >= 22 || hour < 6;
    const band = night
      ? 'CP3'
      : weekday % 6 !== 0 && ((hour >= 7 && hour < 11) || (hour >= 17 && hour < 20))
        ? 'CP1'
        : 'CP2';
    for (const name of ['all', band])
      totals[name] = [totals[name][0] + power, totals[name][1] + channels.inductive[index]];
    if (ntHoursPerDay === 8 ? night : ![9, 11, 15, 18].includes(hour)) totals.nt += power;
    byMonth.set(monthOf(day), { ...totals, to: day, peak: Math.max(totals.peak, power) });
  });
  const kwh = (milliwatts) => dec(milliwatts).div(4e6).toFixed();
  const pair = ([active, reactive]) => ({ kwh: kwh(active), inductiveKvarh: kwh(reactive) });
  return [...byMonth.values()].map(({ from, to, peak, all, nt, CP1, CP2, CP3 }) => ({
    from,
    to,
    ...pair(all),
    ntKwh: kwh(nt),
    peakKw: kwh(peak * 4),
    timeBands: { CP1: pair(CP1), CP2: pair(CP2), CP3: pair(CP3) },
  }));
}

it('a profile and its monthly usage give the same quote', () => {
  const pattern = fc.array(fc.integer({ min: 0, max: 200_000_000 }), { minLength: 7, maxLength: 50 });
  const setUps = fc
    .constantFrom(...metered)
    .chain((setUp) => pointOn(setUp.rate.voltage).map((point) => ({ ...setUp, point })));
  fc.assert(
    fc.property(
      setUps,
      fc.integer({ min: 0, max: 700 }),
      fc.integer({ min: 1, max: 40 }),
      pattern,
      pattern,
      ({ decision, rate, point }, offset, days, active, reactive) => {
        const series = (values) =>
          Float64Array.from({ length: days * 96 }, (_, index) => values[index % values.length]);
        const start = Date.parse(`${addDays('2020-01-01', offset)}T00:00+01:00`);
        const profile = {
          start,
          clock: 'standard' as const,
          channels: { offtake: series(active), inductive: series(reactive) },
        };
        const priced = (usage) => {
          const { total, byKind } = quote(
            decision,
            parseInput(quoteRequestSchema, { decision: decision.number, rate: rate.code, point, usage }),
          );
          return { total, byKind };
        };
        const ntHours = findCharge(rate.charges, 'two-band-energy')?.ntHoursPerDay;
        expect(priced(reduceProfile(profile, { timeBands: timeBandsOf(decision) }))).toEqual(
          priced(sumByHand(profile, ntHours)),
        );
      },
    ),
    { ...options, numRuns: 80 },
  );
}, 30_000);
