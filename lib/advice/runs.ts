import { totalDays } from '@/lib/core/calendar';
import { Decimal, dec, round } from '@/lib/core/decimal';
import { connectionOf, rkRange, type Capacity } from '@/lib/pricing/connection';
import { isReadMonthly } from '@/lib/pricing/contract';
import type { Point } from '@/lib/pricing/request';
import { totalKwh } from '@/lib/readings/usage';
import { ampsToKw, kwToAmps, parseBreaker, type Phases } from '@/lib/tariff/breaker';
import { CHARGE_GROUPS, type ChargeIn } from '@/lib/tariff/charge-groups';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { capacityDefinitionOf, overrunDefinitionOf } from '@/lib/tariff/definitions';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { hasUnknownOverrun } from '@/lib/tariff/partial';
import { feederKwOf, kwOf, loadOf, otherBreakers, withBreaker, withHeadroom, withSmallerFeeder } from './breakers';
import { wholeKwRange } from './month-cost';
import type { Pricer } from './pricer';
import type { Run } from './search-runs';
import { hasMonthlyPeaks, highestPeak, withoutRk, type Situation } from './set-up';

type Unit = Capacity['givenIn'];
type KwRange = { least: number; most: number };

/** What a forecast asks of a set-up, in place of what the readings' own peaks would. */
export interface Limits {
  /** The most that a breaker has to carry; unknown rules out a smaller one. */
  loadKw: Decimal | undefined;
  leastKw: Decimal;
  /** The least RK where an overrun is not priced by its size. */
  guardedKw: Decimal;
}

export interface RunWish {
  headroomPercent: string;
  limits?: Limits;
  /** RK stays this far above the highest peak, as far as MRK allows. */
  marginPercent?: string;
  keepsBreaker?: boolean;
}

/** What a change asks of the customer, added up into a run's rank. */
export const EFFORT = { rate: 1, rk: 2, breaker: 4 } as const;

export const capacityChargeOf = (decision: Decision, rate: Rate): ChargeIn<'capacity'> | undefined =>
  findCharge(chargesOf(decision, rate), ...CHARGE_GROUPS.capacity);

/** Whether passing RK costs this point more the further it is passed. */
export function chargesOverruns(decision: Decision, rate: Rate, point: Point): boolean {
  const waiver = point.vulnerable ? decision.regimes.vulnerable : undefined;
  if (waiver?.voltage === point.voltage && waiver.waives.includes('rk-overrun')) return false;
  if (hasUnknownOverrun(rate)) return false;
  const charge = findCharge(chargesOf(decision, rate), ...CHARGE_GROUPS.overrun);
  return charge !== undefined && overrunDefinitionOf(charge).growsWithExcess;
}

/**
 * The capacities in kW just above which a line can fall: the end of a breaker table or a band before a cheaper one,
 * and the peak of an emergency month, which is billed in place of a lower RK.
 */
function dropsOf({ decision, others }: Pricer, { usage }: Situation, rate: Rate, phases: Phases): Decimal[] {
  const amps = [decision, ...others].flatMap((each) => {
    const own = findRate(each, rate.code);
    const table = own && findCharge(chargesOf(each, own), 'breaker-table');
    if (!table) return [];
    if (phases === 1) return [table.singlePhaseUpToAmps];
    return table.bands.flatMap(({ price, upToAmps }, index) =>
      dec(table.bands[index + 1]?.price ?? -1).lt(price ?? Infinity) ? [upToAmps] : [],
    );
  });
  const emergencies = usage
    .filter(({ regime }) => regime === 'emergency')
    .flatMap((period) => period.parts ?? [period]);
  return [
    ...amps.map((limit) => ampsToKw(limit, phases)),
    ...emergencies.map(({ peakKw = 0 }) => dec(peakKw).minus('1e-13')),
  ];
}

/** The whole numbers from `least` to `most`, cut after each of `cuts`. */
function spans(least: number, most: number, cuts: number[]): [from: number, length: number][] {
  const ends = [...new Set([...cuts.filter((cut) => cut >= least && cut < most), most])].sort((a, b) => a - b);
  return ends.map((end, index) => {
    const from = index === 0 ? least : (ends[index - 1] as number) + 1;
    return [from, end - from + 1];
  });
}

const inUnit = (kw: Decimal, unit: Unit, phases: Phases): Decimal =>
  unit === 'kw' ? kw : round(kwToAmps(kw, phases), 9);

/** The least RK in kW that is advised, beside the decision's own minimum. */
function floorOf(
  { decision }: Pricer,
  { usage, point }: Situation,
  rate: Rate,
  { marginPercent, limits }: RunWish,
): Decimal {
  // Under a flat fine, or none, the cheapest RK is a token one that is broken every month. That is no lawful advice.
  const percent = marginPercent ?? (chargesOverruns(decision, rate, point) ? undefined : '0');
  if (limits) return Decimal.max(limits.leastKw, percent === undefined ? 0 : limits.guardedKw);
  return percent === undefined ? dec(0) : withHeadroom(highestPeak(usage) ?? dec(0), percent);
}

/** A rate with RK terms is planned month by month, unless a yearly test on the average RK ties its months together. */
export function isPlannedByTerm(decision: Decision, rate: Rate): boolean {
  const charges = chargesOf(decision, rate);
  return hasRkTerms(charges) && !findCharge(charges, 'utilisation-settlement');
}

/** The whole kW of `range` that pass the rate's utilisation test, if it has one, at the readings' energy a year. */
function passingUtilisation({ decision }: Pricer, { usage }: Situation, rate: Rate, range: KwRange): KwRange {
  const test = findCharge(chargesOf(decision, rate), 'utilisation-settlement');
  if (!test) return range;
  const days = totalDays(usage);
  // A leap year's test counts 365 days too.
  const edge = totalKwh(usage)
    .div(dec(test.threshold).times(24 * (days - Number(days === 366))))
    .ceil()
    .toNumber();
  return test.keptWhen === 'up-to'
    ? { ...range, least: Math.max(range.least, edge) }
    : { ...range, most: Math.min(range.most, edge - 1) };
}

/** Each whole kW as the one RK of a point above NN. */
export function flatRuns(pricer: Pricer, situation: Situation, rate: Rate, wish: RunWish): Run[] {
  const point = withoutRk(situation.point);
  const allowed = wholeKwRange(pricer.price({ ...situation, rate: rate.code, point }));
  const { least, most } = passingUtilisation(pricer, situation, rate, allowed);
  // A rate that bills only the MRK overrun leaves nothing for a margin to guard against.
  const overrun = findCharge(chargesOf(pricer.decision, rate), 'overrun-per-kw');
  const isFree = overrun && !overrun.rk && !hasUnknownOverrun(rate);
  const floor = (isFree ? dec(wish.limits?.leastKw ?? 0) : floorOf(pricer, situation, rate, wish)).ceil().toNumber();
  const cuts = dropsOf(pricer, situation, rate, 3).map((kw) => kw.floor().toNumber());
  if (least > most) return [];
  return spans(Math.max(least, Math.min(floor, most)), most, cuts).map(([from, length]) => ({
    length,
    rank: EFFORT.rk,
    at: (index) => ({ rate: rate.code, point: { ...point, rk: { kw: String(from + index), type: '12m' } } }),
  }));
}

/** An RK is agreed in amperes where it is priced by them and the decision allows it. */
export function unitsOf({ rkLimits }: Decision, charge: ChargeIn<'capacity'>): Unit[] {
  return capacityDefinitionOf(charge).pricedByAmpere && !rkLimits.wholeKwOnNn ? ['kw', 'amps'] : ['kw'];
}

const loadFor = (situation: Situation, { limits }: RunWish): Decimal | undefined =>
  limits ? limits.loadKw : loadOf(situation);

function neededKw(situation: Situation, wish: RunWish): Decimal | undefined {
  const load = loadFor(situation, wish);
  return load && withHeadroom(load, wish.headroomPercent);
}

/** The point with its own breaker, and with the smallest that keeps the headroom, whose least RK is the lowest. */
export function nnPoints(situation: Situation, wish: RunWish): Point[] {
  const point = withoutRk(situation.point);
  const needed = wish.keepsBreaker ? undefined : neededKw(situation, wish);
  const present = point.breaker && parseBreaker(point.breaker);
  const [smallest] = present && needed ? otherBreakers(present, needed) : [];
  return present && smallest && !smallest.amps.eq(present.amps) ? [point, withBreaker(point, smallest)] : [point];
}

/** Every standard breaker of the same phases that keeps the headroom, and with each every RK that can be agreed below it. */
function breakerRuns(pricer: Pricer, situation: Situation, rate: Rate, wish: RunWish): Run[] {
  const { decision } = pricer;
  const charge = capacityChargeOf(decision, rate);
  const bare = withoutRk(situation.point);
  const present = charge && connectionOf(decision, charge, bare, 'point.rk').breaker;
  if (!charge || !present) return [];
  const { phases } = present;
  const load = loadFor(situation, wish);
  const drops = dropsOf(pricer, situation, rate, phases);
  const agrees = isReadMonthly(bare) && hasMonthlyPeaks(situation);
  const floor = Decimal.max(floorOf(pricer, situation, rate, wish), feederKwOf(bare));
  const needed = load && Decimal.max(withHeadroom(load, wish.headroomPercent), floor);
  const breakers = wish.keepsBreaker ? [] : otherBreakers(present, needed);

  /** With an agreed RK a larger breaker is never cheaper, so each value goes with the first point that allows it. */
  const agreedRuns = (points: Point[], rank: number): Run[] =>
    (agrees ? unitsOf(decision, charge) : []).flatMap((unit) => {
      const ranges = points.map((point) => {
        const { least, most } = rkRange(decision, charge, connectionOf(decision, charge, point, 'point.rk'), unit);
        return { point, least: Math.max(1, least.ceil().toNumber()), most: most.floor().toNumber() };
      });
      const [first, last] = [ranges[0], ranges.at(-1)];
      const least = Math.max(first?.least ?? Infinity, inUnit(floor, unit, phases).ceil().toNumber());
      if (!last || least > last.most) return [];
      const cuts = drops.map((kw) => inUnit(kw, unit, phases).floor().toNumber());
      return spans(least, last.most, cuts).map(([from, length]) => ({
        length,
        rank: rank + EFFORT.rk,
        at(index) {
          const { point } = ranges.find(({ most }) => most >= from + index) ?? last;
          return { rate: rate.code, point: { ...point, rk: { [unit]: String(from + index) } } };
        },
      }));
    });

  const points = breakers.map((breaker) => withBreaker(bare, breaker));
  const cuts = drops.map((kw) => breakers.findLastIndex((breaker) => kwOf(breaker).lte(kw)));
  const byBreaker = (breakers.length > 0 ? spans(0, breakers.length - 1, cuts) : []).map(([from, length]): Run => ({
    length,
    rank: EFFORT.breaker,
    at: (index) => ({ rate: rate.code, point: points[from + index] as Point }),
  }));
  // An MRK rounded down to whole kW can lie under the peak, and then a larger breaker does save an overrun.
  const isTight = (point: Point): boolean =>
    kwOf(parseBreaker(point.breaker as string))
      .floor()
      .lt(load ?? 0);
  return [
    { length: 1, rank: situation.point.rk ? EFFORT.rk : 0, at: () => ({ rate: rate.code, point: bare }) },
    ...agreedRuns([bare], 0),
    ...byBreaker,
    ...points.filter(isTight).flatMap((point) => agreedRuns([point], EFFORT.breaker)),
    ...agreedRuns(
      points.filter((point) => !isTight(point)),
      EFFORT.breaker,
    ),
  ];
}

/** A second feeder may be no larger than RK, so its breaker is lowered together with the main one. */
export function nnRuns(pricer: Pricer, situation: Situation, rate: Rate, wish: RunWish): Run[] {
  const point = wish.keepsBreaker ? undefined : withSmallerFeeder(situation.point, neededKw(situation, wish));
  const withFeeder = point ? breakerRuns(pricer, { ...situation, point }, rate, wish) : [];
  return [
    ...breakerRuns(pricer, situation, rate, wish),
    ...withFeeder.map((run) => ({ ...run, rank: run.rank + EFFORT.breaker })),
  ];
}
