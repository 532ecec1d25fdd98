// Ten rates, and the whole advice, beside @bellawatt/electric-rate-engine in one process.
import assert from 'node:assert/strict';
import engine, { type RateCalculatorInterface, type RateElementInterface } from '@bellawatt/electric-rate-engine';
import { advise } from '@/lib/advice/advise';
import type { AdviceRequest } from '@/lib/advice/request';
import { cents, dec, forgetParsed, sum } from '@/lib/core/decimal';
import { quote, quoteTotal } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Profile } from '@/lib/readings/profile';
import { reduceProfile } from '@/lib/readings/reduce';
import { sampleProfile } from '@/lib/readings/samples';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { shippedDecision } from '@/test/shipped';
import { median } from './median';
import { target } from './target';

// The engine reads its hours off the process's clock.
process.env.TZ = 'UTC';

const [YEAR, HOURS] = [2025, 8760];
const [WARM_UP_MS, ROUNDS, ROUND_MS] = [1500, 15, 100];
const NT_HOURS = [22, 23, 0, 1, 2, 3, 4, 5];
const VT_HOURS = Array.from({ length: 24 }, (_, hour) => hour).filter((hour) => !NT_HOURS.includes(hour));

const plant = sampleProfile('plant');
const workshop = sampleProfile('workshop');

// The engine knows only hours, so each hour's four quarters are equal: both sides then see the same peaks.
const offtake = plant.channels.offtake.map((_, index, values) => values[index - (index % 4)] ?? 0);
const profile: Profile = { start: Date.UTC(YEAR, 0, 1, -1), clock: 'standard', channels: { offtake } };
const hourly = Array.from({ length: HOURS }, (_, hour) => (offtake[hour * 4] ?? 0) / 1e6);
assert.equal(offtake.length, 4 * HOURS);

/** Invented: euros a month, per kWh in VT and NT, and per kW of the month's peak. */
const PRICES = Array.from({ length: 10 }, (_, index) => ({
  code: `B${index + 1}`,
  fixed: dec('21.37').plus(3 * index),
  vt: dec('0.061237').minus(dec('0.002113').times(index)),
  nt: dec('0.011873').plus(dec('0.000431').times(index)),
  demand: dec('3.17').plus(dec('0.29').times(index)),
}));

// A demand charge is an overrun of an RK of 1 kW, whose capacity line holds that first kW and the fixed charge.
const { powerFactorTable, ...template } = shippedDecision('0198/2021/E');
const decision = decisionSchema.parse({
  ...template,
  sharedCharges: [],
  regimes: {},
  rkLimits: { clause: '1' },
  rates: PRICES.map(({ code, fixed, vt, nt, demand }) => ({
    code,
    name: { sk: code, en: code },
    voltage: 'VN',
    conditions: [],
    charges: [
      { mechanism: 'rk-flat', clause: '2', perKw: fixed.plus(demand).toFixed() },
      { mechanism: 'two-band-energy', clause: '3', vt: vt.toFixed(), nt: nt.toFixed(), unit: 'kWh', ntHoursPerDay: 8 },
      { mechanism: 'overrun-per-kw', clause: '4', rk: { price: demand.toFixed() }, mrk: { price: demand.toFixed() } },
    ],
  })),
});

const engineRates = PRICES.map(({ code, fixed, vt, nt, demand }): Omit<RateCalculatorInterface, 'loadProfile'> => ({
  name: code,
  rateElements: [
    { rateElementType: 'FixedPerMonth', name: 'fixed', rateComponents: [{ name: 'fixed', charge: fixed.toNumber() }] },
    {
      rateElementType: 'EnergyTimeOfUse',
      name: 'energy',
      rateComponents: [
        { name: 'VT', charge: vt.toNumber(), hourStarts: VT_HOURS },
        { name: 'NT', charge: nt.toNumber(), hourStarts: NT_HOURS },
      ],
    },
    {
      rateElementType: 'Demand',
      name: 'demand',
      rateComponents: [{ name: 'demand', charge: demand.toNumber(), demandPeriod: 'monthly' }],
    },
  ] as RateElementInterface[],
}));

function engineCalculators(validates: boolean): InstanceType<typeof engine.RateCalculator>[] {
  engine.RateCalculator.shouldValidate = validates;
  const loadProfile = new engine.LoadProfile(hourly, { year: YEAR });
  return engineRates.map((rate) => new engine.RateCalculator({ ...rate, loadProfile }));
}

function ourRequests(): QuoteRequest[] {
  const usage = reduceProfile(profile);
  const point = { voltage: 'VN', mrkKw: '1000', rk: { kw: '1' } } as const;
  return PRICES.map(({ code }) => ({ decision: decision.number, rate: code, point, usage }));
}

function adviceOn(readings: Profile, request: Omit<AdviceRequest, 'usage'> & { decision: string }): () => unknown {
  const rules = shippedDecision(request.decision);
  return () => advise(rules, { ...request, usage: reduceProfile(readings) }, `${YEAR}-12-10`);
}

const WORK = {
  'engine, ten rates, as it comes': () => engineCalculators(true).map((rate) => rate.annualCost()),
  'engine, ten rates, validation off': () => engineCalculators(false).map((rate) => rate.annualCost()),
  'ours, ten rates': () => ourRequests().map((request) => quoteTotal(decision, request)),
  '  of which the reduction': () => reduceProfile(profile),
  'ours, ten rates, every line explained': () => ourRequests().map((request) => quote(decision, request)),
  'advice, VN plant': adviceOn(plant, {
    decision: '0198/2021/E',
    rate: 'X2',
    point: { voltage: 'VN', mrkKw: '800', rk: { kw: '600', type: '12m' } },
  }),
  'advice, NN workshop': adviceOn(workshop, {
    decision: '0107/2018/E',
    rate: 'C3',
    point: { voltage: 'NN', metering: 'A', breaker: '3x80' },
  }),
};
type Name = keyof typeof WORK;

/** Milliseconds for each call, over at least `ms`. */
function time(work: () => unknown, ms: number): number[] {
  const times: number[] = [];
  for (const end = performance.now() + ms; performance.now() < end;) {
    forgetParsed();
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  return times;
}

// The engine does not round, so its lines are rounded to cents as a bill's are. Then the totals must be equal.
const theirTotals = engineCalculators(true).map((rate) =>
  cents(
    sum(
      rate
        .rateElements()
        .flatMap((element) => element.rateComponents().flatMap((component) => component.costs()))
        .map((cost) => cents(dec(cost))),
    ),
  ),
);
assert.deepEqual(WORK['ours, ten rates']().map(cents), theirTotals);
console.log(`Equal totals for ten rates, from ${theirTotals[0]} to ${theirTotals.at(-1)} €`);

const names = Object.keys(WORK) as Name[];
const times = new Map<Name, number[]>(names.map((name) => [name, []]));
for (const name of names) time(WORK[name], WARM_UP_MS);
// Taking turns spreads whatever else the machine does over all sides.
for (let round = 0; round < ROUNDS; round++)
  for (const name of names) times.get(name)?.push(...time(WORK[name], ROUND_MS));

const usual = (name: Name): number => median(times.get(name) ?? []);

for (const name of names) {
  const fastest = Math.min(...(times.get(name) ?? []));
  console.log(`${name.padEnd(40)} median ${usual(name).toFixed(2).padStart(7)} ms, fastest ${fastest.toFixed(2)} ms`);
}
const theirs = Math.min(usual('engine, ten rates, as it comes'), usual('engine, ten rates, validation off'));
target('ten rates, times faster than the engine', theirs / usual('ours, ten rates'), { atLeast: 100 });
for (const name of ['advice, VN plant', 'advice, NN workshop'] as const)
  target(`${name}, share of the engine's time`, usual(name) / theirs, { atMost: 1 });
