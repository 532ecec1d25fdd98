export const QUARTER_HOUR_MS = 900_000;

export const CHANNELS = ['offtake', 'supply', 'inductive', 'capacitive'] as const;
export type Channel = (typeof CHANNELS)[number];

/**
 * Mean power per quarter-hour in whole milliwatts (millivars on the reactive channels); NaN where nothing was measured.
 * A Float64Array only because 32 bits end at 2 MW: every value and every month's sum is an exact integer.
 */
export type Series = Float64Array;

export interface Profile {
  /** The first quarter-hour's start, in ms since the epoch. */
  start: number;
  /** The clock that days and months are cut by: Slovak time, or a meter that stays on UTC+1 all year. */
  clock: 'local' | 'standard';
  /** Series of equal length. */
  channels: { offtake: Series } & Partial<Record<Channel, Series>>;
  /** `QuarterFlag` bits per quarter-hour; absent when none is set. */
  flags?: Uint8Array;
}

export const QuarterFlag = {
  /** A gap that was filled on request. */
  estimated: 1,
  /** Spread from an hourly value, so the true peak may be higher. */
  hourly: 2,
} as const;
