import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { offsetAt, summerOf } from './clock';
import { fillGaps } from './fill-gaps';
import { mergeProfiles } from './merge';
import { packMonths, packProfile, unpackMonths, unpackProfile } from './pack';
import { reduceProfile, simultaneousPeaks } from './reduce';
import { SAMPLE_NAMES, sampleProfile } from './samples';
import { usageSchema } from './usage';

const profileOf = (start, kw, more = {}) => ({
  start: Date.parse(start),
  clock: 'local',
  channels: { offtake: Float64Array.from(kw, (value) => Math.round(value * 1e6)) },
  ...more,
});
const flat = (length, kw = 4) => Array(length).fill(kw);

it('changes the clock when the time zone database does', () => {
  const zone = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Bratislava', timeZoneName: 'shortOffset' });
  for (let year = 1990; year < 2040; year++)
    for (const change of Object.values(summerOf(year)))
      for (const instant of [change - 1, change])
        expect(zone.format(instant)).toContain(`GMT+${offsetAt(instant, 'local') / 3_600_000}`);
});

describe('reduceProfile', () => {
  it('gives the autumn day 25 hours, nine of them in NT', () => {
    const [october, november] = reduceProfile(profileOf('2021-10-31T00:00+02:00', flat(196)));
    expect(october).toMatchObject({
      from: '2021-10-31',
      to: '2021-10-31',
      kwh: '100',
      ntByHours: { 8: { kwh: '36' }, 20: { kwh: '84' } },
    });
    expect(november).toMatchObject({ from: '2021-11-01', kwh: '96', ntByHours: { 8: { kwh: '32' } } });
    expect(october).not.toHaveProperty('quality');
    expect(october).not.toHaveProperty('inductiveKvarh');
  });

  it('cuts by standard time when the meter keeps it', () => {
    const profile = profileOf('2021-06-30T00:00+01:00', flat(96), { clock: 'standard' });
    expect(reduceProfile(profile).map(({ kwh }) => kwh)).toEqual(['96']);
    expect(reduceProfile({ ...profile, clock: 'local' }).map(({ kwh }) => kwh)).toEqual(['92', '4']);
  });

  it('keeps every digit and ranks the peaks', () => {
    const [usage] = reduceProfile(profileOf('2021-01-04T00:00+01:00', [1.573, 0.000001, 7, 2, 7, 3, 0.5]));
    expect(usage).toMatchObject({ kwh: '5.26825025', peakKw: '7', quality: { missing: 89 } });
    expect(usage.peaks.map(({ at, kw }) => `${at.slice(11)} ${kw}`)).toEqual([
      '00:30 7',
      '01:00 7',
      '01:15 3',
      '00:45 2',
      '00:00 1.573',
    ]);
  });

  it('gives a quarter-hour to the first band that has it, and cuts parts', () => {
    const timeBands = [
      { name: 'A', windows: [{ from: '07:00', to: '11:00', weekdays: [1, 2, 3, 4, 5] }] },
      { name: 'B', windows: [{ from: '06:00', to: '22:00' }] },
    ];
    const [usage] = reduceProfile(profileOf('2021-01-08T00:00+01:00', flat(192)), { timeBands, cuts: ['2021-01-09'] });
    expect(usage.timeBands).toEqual({ A: { kwh: '16' }, B: { kwh: '112' } });
    expect(usage.parts.map((part) => part.timeBands.A.kwh)).toEqual(['16', '0']);
  });

  it('takes a lost first day of a month for a gap, not a shorter period', () => {
    const usage = reduceProfile(profileOf('2021-01-31T00:00+01:00', [...flat(96), ...flat(96, NaN), ...flat(96)]));
    expect(usage[1]).toMatchObject({ from: '2021-02-01', to: '2021-02-02', quality: { missing: 96 } });
  });

  it.each(SAMPLE_NAMES)('makes twelve valid whole months of the %s', (name) => {
    const usage = reduceProfile(sampleProfile(name));
    expect(usage.map((month) => usageSchema.parse(month))).toEqual(usage);
    expect(usage.filter((month) => !month.quality)).toHaveLength(12);
  });
});

it('finds the simultaneous peak, not the sum of peaks', () => {
  const profiles = [profileOf('2021-01-04T00:00+01:00', [9, 5, 1]), profileOf('2021-01-04T00:15+01:00', [6, 8])];
  expect(simultaneousPeaks(profiles)).toEqual([{ month: '2021-01', at: '2021-01-04T00:15', kw: '11' }]);
});

it('packs without loss, whole and by month', () => {
  const profile = sampleProfile('plant');
  profile.channels.offtake.set([NaN, 1, 1_999_999_999_999], 15_000);
  profile.flags = new Uint8Array(35_040).fill(2, 100, 9000);
  const same = (other) => expect(isDeepStrictEqual(other, profile)).toBe(true);
  same(unpackProfile(JSON.parse(JSON.stringify(packProfile(profile)))));
  expect(packMonths(profile)).toHaveLength(36);
  same(unpackMonths(packMonths(profile)));
});

it('tells identical overlaps from conflicting ones, and lets a measurement replace an estimate', () => {
  const first = profileOf('2021-01-04T00:00+01:00', [1, 2, 3, 4], { flags: Uint8Array.of(0, 0, 0, 1) });
  const second = profileOf('2021-01-04T00:15+01:00', [2, 9, 5, 6]);
  const merged = mergeProfiles([first, second], 'first');
  expect(merged).toMatchObject({ identical: 1, conflicting: 1, conflicts: [{ values: [3e6, 9e6] }] });
  expect(merged.profile).toEqual(profileOf('2021-01-04T00:00+01:00', [1, 2, 3, 5, 6]));
  expect(mergeProfiles([first, second]).profile.channels.offtake[2]).toBe(9e6);
});

it('fills gaps as estimates that are never a peak', () => {
  const january = [...flat(96, 8), ...flat(6 * 96, 1)];
  const filled = fillGaps(
    profileOf('2021-01-25T00:00+01:00', [...january, ...flat(96, NaN), 1, NaN, 3, ...flat(93, 0)]),
  );
  expect(reduceProfile(filled)[1]).toMatchObject({ kwh: '193.5', peakKw: '3', quality: { missing: 0, estimated: 97 } });
});
