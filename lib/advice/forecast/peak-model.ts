import { FITTED, JUMP } from './constants';
import { clamp, known, levelOf, mean, type Level, type LevelClues, type Series } from './level';

/** Twelve consecutive months, oldest first. */
export type PastYear = ({ peakKw: number | undefined; kwh: number | undefined } | undefined)[];

export interface PeakModel {
  /** For each month of the latest year: the logarithm of its peak when it comes again, and how far that varies. */
  months: ({ centre: number; spread: number } | undefined)[];
  /** Peaks that came once and without the energy to match. Each may come again in any month. */
  freaks: { at: number; kw: number }[];
  level: Level;
}

/** An idle month counts as this share of the highest, as zero has no logarithm. */
const LEAST_SHARE = 0.005;

export function logsOf(values: (number | undefined)[]): Series {
  const least = Math.max(1e-3, LEAST_SHARE * Math.max(...known(values)));
  return values.map((value) => (value === undefined ? undefined : Math.log(Math.max(least, value))));
}

const beside = (series: Series, at: number): number[] => known([series[(at + 11) % 12], series[(at + 1) % 12]]);

function standsOut(series: Series, at: number): number {
  const [own, others] = [series[at], beside(series, at)];
  return own === undefined || others.length === 0 ? 0 : own - Math.max(...others);
}

/** The places of each year's freaks. A peak that keeps its month in another year is a season. */
function freaksOf(years: PastYear[], peaks: Series[]): number[][] {
  return peaks.map((series, year) => {
    const energy = logsOf(years[year]?.map((month) => month?.kwh) ?? []);
    return [...series.keys()].filter((at) => {
      const above = standsOut(series, at);
      const recurs = peaks.some((other) => other !== series && standsOut(other, at) > JUMP / 2);
      return above > JUMP && standsOut(energy, at) < above / 3 && !recurs;
    });
  });
}

const lifted = (series: Series, { lifts }: Level): Series =>
  series.map((value, at) => (value === undefined ? value : value + (lifts[at] ?? 0)));

/** How far each month of `earlier` lay from the latest year's, once both are at one level. */
function departures(latest: Series, earlier: Series): Series {
  const differences = latest.map((value, at) => {
    const other = earlier[at];
    return value === undefined || other === undefined ? undefined : other - value;
  });
  const sorted = known(differences).sort((a, b) => a - b);
  const middle = sorted[Math.floor(sorted.length / 2)] ?? 0;
  return differences.map((value) => (value === undefined ? value : clamp(value - middle, -JUMP, JUMP)));
}

/** What the next peak of each month is expected to be. `years` are consecutive, the latest first. */
export function modelPeaks(years: PastYear[], clues: Omit<LevelClues, 'before'>): PeakModel {
  const measured = years.map((year) => logsOf(year.map((month) => month?.peakKw)));
  const freaks = freaksOf(years, measured);
  const usual = measured.map((series, year) =>
    series.map((value, at) => (freaks[year]?.includes(at) ? Math.max(...beside(series, at)) : value)),
  );
  const levels = usual.map((series, year) => levelOf(series, { ...clues, before: usual[year + 1] }));
  const level = levels[0] as Level;
  const [latest = [], ...earlier] = usual.map((series, year) =>
    // A large move within an earlier year may have been its season, so that year stays as it was measured.
    year > 0 && Math.abs(levels[year]?.gap ?? 0) > JUMP ? series : lifted(series, levels[year] as Level),
  );
  const others = earlier.map((series) => departures(latest, series));
  const blended = latest.map((value, at) =>
    value === undefined ? value : value + FITTED.earlierYears * mean(known(others.map((series) => series[at]))),
  );
  // The edge of a season is no noise, so a neighbour counts only as far as a jump.
  const pullOn = (series: Series, at: number): number =>
    mean(beside(series, at).map((other) => clamp(other - (series[at] ?? other), -JUMP, JUMP)));
  const pulls = latest.flatMap((value, at) => (value === undefined ? [] : [Math.abs(pullOn(latest, at))]));
  const noise = Math.hypot(FITTED.month, FITTED.roughness * mean(pulls));
  const centres = blended.map((value, at) => {
    if (value === undefined) return value;
    const inStep = beside(blended, at).filter((other) => other > value - 2 * JUMP);
    return value + FITTED.neighbours * mean(inStep.map((other) => clamp(other - value, -JUMP, JUMP)));
  });
  const top = Math.max(...known(centres));
  return {
    months: centres.map((centre) =>
      centre === undefined ? centre : { centre, spread: noise + FITTED.trough * Math.min(JUMP, top - centre) },
    ),
    freaks: (freaks[0] ?? []).map((at) => ({ at, kw: years[0]?.[at]?.peakKw ?? 0 })),
    level,
  };
}
