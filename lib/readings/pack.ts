import { monthOf, type Month } from '@/lib/core/calendar';
import { mergeProfiles } from './merge';
import type { Channel, Profile, Series } from './profile';
import { channelsOf, emptySeries, monthsOf, sliceProfile, spanOf } from './series';

/** Base-128 numbers: the length, the values' greatest common divisor, then each value over it plus one, or 0 for none. */
function packSeries(series: Series): Uint8Array<ArrayBuffer> {
  let divisor = 0;
  for (let value of series) while (value > 0) [divisor, value] = [value, divisor % value];
  divisor ||= 1;
  const bytes = new Uint8Array(8 * (series.length + 2));
  let size = 0;
  const put = (value: number): void => {
    for (; value >= 128; value = Math.floor(value / 128)) bytes[size++] = 128 + (value % 128);
    bytes[size++] = value;
  };
  put(series.length);
  put(divisor);
  for (const value of series) put(Number.isNaN(value) ? 0 : value / divisor + 1);
  return bytes.slice(0, size);
}

function unpackSeries(bytes: Uint8Array): Series {
  let at = 0;
  const take = (): number => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes[at++] ?? 0;
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  };
  const series = emptySeries(Math.min(take(), bytes.length));
  const divisor = take();
  for (let index = 0; index < series.length; index++) {
    const code = take();
    if (code > 0) series[index] = (code - 1) * divisor;
  }
  return series;
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

const fromBase64 = (text: string): Uint8Array => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

/** A profile as JSON, without loss: about 3 characters per quarter-hour and channel. */
export interface PackedProfile extends Pick<Profile, 'start' | 'clock'> {
  channels: { offtake: string } & Partial<Record<Channel, string>>;
  flags?: string;
}

export function packProfile(profile: Profile): PackedProfile {
  const channels = channelsOf(profile).map(([channel, series]) => [channel, toBase64(packSeries(series))]);
  return {
    start: profile.start,
    clock: profile.clock,
    channels: Object.fromEntries(channels) as PackedProfile['channels'],
    ...(profile.flags && { flags: toBase64(profile.flags) }),
  };
}

/** For what `packProfile` wrote. It checks nothing, so a server takes files from a browser, never a packed profile. */
export function unpackProfile({ start, clock, channels, flags }: PackedProfile): Profile {
  const unpacked = Object.entries(channels).map(([channel, text]) => [channel, unpackSeries(fromBase64(text))]);
  return {
    start,
    clock,
    channels: Object.fromEntries(unpacked) as Profile['channels'],
    ...(flags && { flags: fromBase64(flags) }),
  };
}

/** One month of one channel, as a database row holds it. */
export interface PackedMonth extends Pick<Profile, 'start' | 'clock'> {
  month: Month;
  channel: Channel;
  values: Uint8Array<ArrayBuffer>;
  /** On the offtake's row, when any is set. */
  flags?: Uint8Array<ArrayBuffer> | null;
}

/** A row for each month and channel that has a value. */
export function packMonths(profile: Profile): PackedMonth[] {
  return monthsOf(profile).flatMap((days) => {
    const part = sliceProfile(profile, spanOf(profile, days));
    return channelsOf(part)
      .filter(([, series]) => series.some((value) => value >= 0))
      .map(([channel, series]) => ({
        month: monthOf(days.from),
        channel,
        start: part.start,
        clock: part.clock,
        values: packSeries(series),
        ...(channel === 'offtake' && part.flags && { flags: new Uint8Array(part.flags) }),
      }));
  });
}

/** The profile that these rows, in any order, make up; none without rows. */
export function unpackMonths(rows: Omit<PackedMonth, 'month'>[]): Profile | undefined {
  if (rows.length === 0) return undefined;
  const parts = rows.map(({ start, clock, channel, values, flags }): Profile => {
    const series = unpackSeries(values);
    return {
      start,
      clock,
      channels: { offtake: emptySeries(series.length), [channel]: series },
      ...(flags && { flags }),
    };
  });
  return mergeProfiles(parts).profile;
}
