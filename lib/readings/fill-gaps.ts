import { QuarterFlag, type Profile, type Series } from './profile';
import { channelsOf, gapsOf, QUARTERS_A_DAY, QUARTERS_A_WEEK, sliceProfile, weekRuns, type Span } from './series';

/** Beyond this an estimate would be an invention. */
export const LONGEST_FILLED_DAYS = 35;
const LONGEST_INTERPOLATED = 4;

/** For each quarter-hour, the mean of the nearest values before and after it at the same place in the `period`. */
function neighbours(series: Series, slots: Uint16Array, period: number): Series {
  const result = new Float64Array(series.length);
  const seen = new Float64Array(period).fill(NaN);
  const visit = (index: number): number => {
    const slot = (slots[index] as number) % period;
    if (!Number.isNaN(series[index])) seen[slot] = series[index] as number;
    return seen[slot] as number;
  };
  for (let index = 0; index < series.length; index++) result[index] = visit(index);
  seen.fill(NaN);
  for (let index = series.length - 1; index >= 0; index--) {
    const [before, after] = [result[index] as number, visit(index)];
    result[index] = Number.isNaN(before) ? after : Number.isNaN(after) ? before : (before + after) / 2;
  }
  return result;
}

function fillSeries(series: Series, gaps: Span[], slots: Uint16Array, always: boolean): void {
  const guesses = [QUARTERS_A_WEEK, QUARTERS_A_DAY].map((period) => neighbours(series, slots, period));
  for (const { begin, end } of gaps) {
    const [before = NaN, after = NaN] = [series[begin - 1], series[end]];
    // A channel that was not being measured on either side of the gap stays unknown.
    if (!always && Number.isNaN(before) && Number.isNaN(after)) continue;
    for (let index = begin; index < end; index++) {
      if (!Number.isNaN(series[index])) continue;
      const line = before + ((after - before) * (index - begin + 1)) / (end - begin + 1);
      const alike = guesses.map((guess) => guess[index] as number);
      const ranked = end - begin <= LONGEST_INTERPOLATED ? [line, ...alike] : [...alike, line];
      series[index] = Math.round([...ranked, before, after].find((value) => !Number.isNaN(value)) ?? NaN);
    }
  }
}

/**
 * A copy with the offtake's gaps filled and flagged as estimates: up to an hour by a straight line, longer ones from
 * the same time in the nearest measured weeks (or days).
 */
export function fillGaps(profile: Profile): Profile {
  const { length } = profile.channels.offtake;
  const gaps = gapsOf(profile.channels.offtake).filter(
    ({ begin, end }) => end - begin <= LONGEST_FILLED_DAYS * QUARTERS_A_DAY && end - begin < length,
  );
  if (gaps.length === 0) return profile;
  const whole = { begin: 0, end: length };
  const slots = new Uint16Array(length);
  for (const { begin, end, slot } of weekRuns(profile, whole))
    for (let index = begin; index < end; index++) slots[index] = slot + index - begin;
  const filled = sliceProfile(profile, whole);
  for (const [channel, series] of channelsOf(filled)) fillSeries(series, gaps, slots, channel === 'offtake');
  const flags = filled.flags ?? new Uint8Array(length);
  for (const { begin, end } of gaps) flags.fill(QuarterFlag.estimated, begin, end);
  return { ...filled, flags };
}
