import { FITTED } from './constants';
import { mean } from './level';

/** How many possible years a forecast holds. They are the same in every run, so the advice is too. */
export const YEARS = 600;

/** Every rank once, in an order fixed by `seed`, so that each column covers its whole distribution evenly. */
function ranks(seed: number): number[] {
  const order = Array.from({ length: YEARS }, (_, rank) => (rank + 0.5) / YEARS);
  let state = seed * 7919 + 104_729;
  for (let at = YEARS - 1; at > 0; at--) {
    state = (state * 48_271) % 2_147_483_647;
    const other = state % (at + 1);
    [order[at], order[other]] = [order[other] as number, order[at] as number];
  }
  return order;
}

/** Logistic with a standard deviation of one: real peaks stray far more often than a normal curve allows. */
const shocks = (seed: number): number[] =>
  ranks(seed).map((rank) => (Math.log(rank / (1 - rank)) * Math.sqrt(3)) / Math.PI);

const LEVEL = shocks(0);
const MONTHS = Array.from({ length: 12 }, (_, month) => shocks(1 + month));
const FREAK_MONTHS = Array.from({ length: 6 }, (_, freak) => ranks(13 + freak).map((rank) => Math.floor(rank * 12)));

/** The shock that a tenth of the years exceed. */
const TOP_TENTH = (Math.log(9) * Math.sqrt(3)) / Math.PI;
const levelShift = (shock: number): number => FITTED.level * (shock + FITTED.surge * Math.max(0, shock - TOP_TENTH));

/** The energy of each possible year against the expected one. It follows the level of the peaks. */
export function energyFactors(): number[] {
  const factors = LEVEL.map((shock) => Math.exp(FITTED.energy * shock));
  const middle = mean(factors);
  return factors.map((factor) => factor / middle);
}

/** One month's peak in each possible year. */
export interface PeakOdds {
  /** In the order of the years, which every month shares. */
  kws: Float64Array;
  /** The peak that so large a share of the years stays within. */
  within(share: number): number;
  chanceAbove(kw: number): number;
  /** The mean of what the peak passes `kw` by, counting the years in which it does not. */
  meanAbove(kw: number): number;
}

/** `month` is its place among the twelve coming ones, from 0. */
export function peakOdds(month: number, centre: number, spread: number, freakKws: number[]): PeakOdds {
  const own = MONTHS[month] as number[];
  const kws = new Float64Array(YEARS);
  for (let year = 0; year < YEARS; year++) {
    let expected = centre;
    for (const [freak, kw] of freakKws.entries())
      if (FREAK_MONTHS[freak]?.[year] === month) expected = Math.max(expected, Math.log(kw));
    kws[year] = Math.exp(expected + levelShift(LEVEL[year] as number) + spread * (own[year] as number));
  }
  const sorted = kws.toSorted();
  const tails = new Float64Array(YEARS + 1);
  for (let at = YEARS - 1; at >= 0; at--) tails[at] = (tails[at + 1] as number) + (sorted[at] as number);
  const firstAbove = (kw: number): number => {
    let [low, high] = [0, YEARS];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((sorted[middle] as number) > kw) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  return {
    kws,
    within: (share) => sorted[Math.min(YEARS - 1, Math.floor(share * YEARS))] as number,
    chanceAbove: (kw) => 1 - firstAbove(kw) / YEARS,
    meanAbove(kw) {
      const at = firstAbove(kw);
      return ((tails[at] as number) - kw * (YEARS - at)) / YEARS;
    },
  };
}
