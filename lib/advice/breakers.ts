import { Decimal, dec, percentOf } from '@/lib/core/decimal';
import type { Point } from '@/lib/pricing/request';
import { pointAfter } from '@/lib/pricing/timeline';
import { ampsToKw, parseBreaker, STANDARD_AMPS, writeBreaker, type Breaker } from '@/lib/tariff/breaker';
import { highestPeak, peakPieces, type Situation } from './set-up';

/** Single-phase supplies go no higher. */
const MOST_SINGLE_PHASE_AMPS = 63;

export const kwOf = ({ amps, phases }: Breaker): Decimal => ampsToKw(amps, phases);

/** The most that the breaker has to carry, in either direction; unknown without measured peaks. */
export function loadOf({ usage, point: { producer } }: Situation): Decimal | undefined {
  const peak = highestPeak(usage);
  const supplied = usage.flatMap(peakPieces).flatMap(({ supplyPeakKw }) => supplyPeakKw ?? []);
  return peak && Decimal.max(peak, ...supplied, producer && !producer.breaker ? producer.installedKw : 0);
}

export const withHeadroom = (load: Decimal, percent: string): Decimal => load.plus(percentOf(load, percent));

/** The standard sizes, smallest first, that could replace `present`: without a known load, only larger ones. */
export function otherBreakers(present: Breaker, neededKw: Decimal | undefined): Breaker[] {
  return STANDARD_AMPS.filter((amps) => present.phases === 3 || amps <= MOST_SINGLE_PHASE_AMPS)
    .map((amps) => ({ phases: present.phases, amps: dec(amps) }))
    .filter((breaker) => (neededKw ? kwOf(breaker).gte(neededKw) : breaker.amps.gt(present.amps)));
}

/** The kW that a second feeder on NN carries, which RK must cover; zero where none is paid for. */
export function feederKwOf({ secondFeeder: feeder }: Point): Decimal {
  if (!feeder || feeder.status === 'serves-operator') return dec(0);
  return feeder.breaker ? kwOf(parseBreaker(feeder.breaker)) : dec(feeder.kw ?? 0);
}

/** The point with the smallest breaker on its second feeder that carries the whole load, where that is a smaller one. */
export function withSmallerFeeder(point: Point, neededKw: Decimal | undefined): Point | undefined {
  const rating = point.secondFeeder?.breaker ?? point.breaker;
  const [smallest] = rating && neededKw ? otherBreakers(parseBreaker(rating), neededKw) : [];
  if (!smallest || kwOf(smallest).gte(feederKwOf(point))) return undefined;
  return pointAfter(point, { feederBreaker: writeBreaker(smallest) });
}

/** An MRK agreed below the old breaker cannot stay above the new one. */
export function withBreaker({ unknownBreaker, ...point }: Point, breaker: Breaker): Point {
  const mrkKw = point.mrkKw && Decimal.min(point.mrkKw, kwOf(breaker).ceil()).toFixed();
  return { ...point, breaker: writeBreaker(breaker), ...(mrkKw && { mrkKw }) };
}
