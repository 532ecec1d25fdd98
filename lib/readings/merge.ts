import { QUARTER_HOUR_MS, QuarterFlag, type Channel, type Profile } from './profile';
import { channelsOf, emptySeries } from './series';

export interface Overlap {
  /** The quarter-hour's start, in ms since the epoch. */
  at: number;
  channel: Channel;
  /** Places in the list of profiles. */
  earlier: number;
  later: number;
  /** Their values, in milliwatts. */
  values: [number, number];
}

export interface Merged {
  profile: Profile;
  /** Quarter-hours of offtake that came again with the same value; they count once. */
  identical: number;
  /** Quarter-hours that came again with another value on any channel. */
  conflicting: number;
  /** The first of those. */
  conflicts: Overlap[];
}

const CONFLICTS_KEPT = 50;

/** The stretch of time that holds all the profiles. Slovak time is its clock unless none of them keeps it. */
export function commonFrame(profiles: Profile[]): Pick<Profile, 'start' | 'clock'> & { length: number } {
  const start = Math.min(...profiles.map((profile) => profile.start));
  const ends = profiles.map((profile) => (profile.start - start) / QUARTER_HOUR_MS + profile.channels.offtake.length);
  const clock = profiles.every((profile) => profile.clock === 'standard') ? 'standard' : 'local';
  return { start, clock, length: Math.max(...ends) };
}

const trust = (flags: number): number => (flags & QuarterFlag.estimated ? 0 : flags & QuarterFlag.hourly ? 1 : 2);

/**
 * One profile from one or more. A quarter-hour's own measurement replaces an hourly mean and either replaces an
 * estimate; between equals that differ, `keep` decides and the conflict is reported.
 */
export function mergeProfiles(profiles: Profile[], keep: 'first' | 'last' = 'last'): Merged {
  const [only] = profiles;
  if (only && profiles.length === 1) return { profile: only, identical: 0, conflicting: 0, conflicts: [] };
  const { start, length, clock } = commonFrame(profiles);
  const channels: Profile['channels'] = { offtake: emptySeries(length) };
  const origins: Partial<Record<Channel, Uint16Array>> = {};
  const flags = new Uint8Array(length);
  const disputed = new Uint8Array(length);
  const shifts = profiles.map((profile) => (profile.start - start) / QUARTER_HOUR_MS);
  const flagsAt = (source: number, at: number): number =>
    profiles[source]?.flags?.[at - (shifts[source] as number)] ?? 0;
  const merged: Merged = { profile: { start, clock, channels }, identical: 0, conflicting: 0, conflicts: [] };

  profiles.forEach((profile, later) => {
    for (const [channel, series] of channelsOf(profile)) {
      const target = (channels[channel] ??= emptySeries(length));
      const origin = (origins[channel] ??= new Uint16Array(length));
      for (let index = 0, at = shifts[later] as number; index < series.length; index++, at++) {
        const value = series[index] as number;
        const held = target[at] as number;
        if (Number.isNaN(value)) continue;
        if (!Number.isNaN(held)) {
          const earlier = origin[at] as number;
          const gain = trust(flagsAt(later, at)) - trust(flagsAt(earlier, at));
          if (gain === 0 && value === held && channel === 'offtake') merged.identical++;
          if (gain === 0 && value !== held && !disputed[at] && trust(flagsAt(later, at)) > 0) {
            disputed[at] = 1;
            if (merged.conflicting++ < CONFLICTS_KEPT)
              merged.conflicts.push({
                at: start + at * QUARTER_HOUR_MS,
                channel,
                earlier,
                later,
                values: [held, value],
              });
          }
          if (gain < 0 || (gain === 0 && keep === 'first')) continue;
        }
        target[at] = value;
        origin[at] = later;
        if (channel === 'offtake') flags[at] = flagsAt(later, at);
      }
    }
  });
  if (flags.some(Boolean)) merged.profile.flags = flags;
  return merged;
}
