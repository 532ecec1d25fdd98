import { FITTED, IDLE, MOST_TREND, NOTABLE } from './constants';

/** The logarithms of twelve consecutive months, oldest first; `undefined` where one is not known. */
export type Series = (number | undefined)[];

/** What the user says of a change that one year of readings cannot tell from a season. */
export const LEVEL_READINGS = ['lasting', 'seasonal'] as const;
export type LevelReading = (typeof LEVEL_READINGS)[number];

export interface Level {
  /** How far the load moved over the year, as measured. */
  gap: number;
  /** Whether it is expected to stay there. */
  lasts: boolean;
  /** Whether a season is ruled out. A rise that may be one lifts no month above the latest. */
  isSure: boolean;
  /** The place in the series of the month that made most of the move, if one did. */
  stepAt: number | undefined;
  /** What brings each month to the present level. */
  lifts: number[];
  /** Further growth over the next twelve months. */
  trend: number;
}

export interface LevelClues {
  /** The twelve months before the series. */
  before?: Series;
  /** The weather is alike on both sides of midwinter, so a year that ends there should end as it began. */
  endsInWinter: boolean;
  said?: LevelReading;
}

export const known = (series: Series): number[] => series.filter((value) => value !== undefined);
export const clamp = (value: number, a: number, b: number): number =>
  Math.min(Math.max(a, b), Math.max(Math.min(a, b), value));
export const mean = (values: number[]): number => values.reduce((all, value) => all + value, 0) / (values.length || 1);

// The higher of two months, so that a holiday in one of them is not taken for a fall.
const startOf = (series: Series): number => Math.max(...known(series).slice(0, 2));
const endOf = (series: Series): number => Math.max(...known(series).slice(-2));

/** How much of `gap` was still to come in each month. Where in doubt a rise came late and a fall early. */
function stillToCome(series: Series, gap: number): number[] {
  const end = endOf(series);
  const last = series.findLastIndex((value) => value !== undefined);
  const settled = series.map((value, at) => (at >= last || (at === last - 1 && value === end) ? end : value));
  return settled.map((_, at) => {
    const lowest = Math.min(...known(gap > 0 ? settled.slice(at) : settled.slice(0, at + 1)));
    return clamp(end - lowest, 0, gap);
  });
}

/** The series without its seasons, where the year before gives them, and the growth that both years share. */
function againstYearBefore(
  series: Series,
  before: Series,
): { course: Series; gap: number; steady: number } | undefined {
  const changes = series.map((value, at) => {
    const earlier = before[at];
    return value === undefined || earlier === undefined ? undefined : value - earlier;
  });
  if (changes.at(-1) === undefined) return undefined;
  const paired = (values: Series): Series => values.map((value, at) => (changes[at] === undefined ? undefined : value));
  const gap = endOf(paired(series)) - endOf(paired(before));
  if (known(changes).length < 10) return { course: series, gap, steady: 0 };
  const steady = clamp(Math.min(...known(changes).map((change) => change * Math.sign(gap))) * Math.sign(gap), 0, gap);
  return {
    course: changes.map((change, at) => (change === undefined ? change : change + (steady * at) / 11)),
    gap,
    steady,
  };
}

/** Tells growth, decline and steps from the seasons. A doubtful rise is believed and a doubtful fall is not. */
export function levelOf(series: Series, { before, endsInWinter, said }: LevelClues): Level {
  const values = known(series);
  const none = { gap: 0, lasts: false, isSure: false, stepAt: undefined, lifts: series.map(() => 0), trend: 0 };
  if (values.length < 3) return none;
  const compared = before && againstYearBefore(series, before);
  const { course, gap } = compared ?? { course: series, gap: endOf(series) - startOf(series) };
  const closes = endsInWinter && known(series.slice(0, 2)).length > 0;
  const isSure = Boolean(compared) || said === 'lasting' || (closes && gap > IDLE);
  if (said === 'seasonal' || gap === 0 || (gap < 0 && !isSure)) return { ...none, gap };

  const toCome = stillToCome(course, gap);
  const moves = toCome.map((lift, at) => ((toCome[at - 1] ?? lift) - lift) / gap);
  const largest = Math.max(...moves);
  const isNotable = Math.abs(gap) >= NOTABLE;
  // A change from the year before carries the noise of both years.
  const believed = gap ** 2 / (gap ** 2 + (FITTED.doubt * (compared ? 2 : 1)) ** 2);
  const lifts = toCome.map((lift, at) => {
    // A small change cannot be placed among the noise, so it is spread over the year.
    const placed = believed * (isNotable ? lift : (gap * (11 - at)) / 11);
    return isSure ? placed : clamp(placed, 0, Math.max(0, endOf(series) - (series[at] ?? Infinity)));
  });
  const rises = values.filter((value, at) => value > (values[at - 1] ?? Infinity)).length;
  const steady = compared?.steady ?? (rises >= 10 && largest < 0.5 ? gap : 0);
  return {
    gap,
    lasts: true,
    isSure,
    stepAt: largest >= 0.6 ? moves.indexOf(largest) : undefined,
    lifts,
    trend: clamp(steady / 2, 0, MOST_TREND),
  };
}
