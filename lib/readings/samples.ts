import { DAY_MS } from '@/lib/core/calendar';
import { HOUR_MS, instantAt, midnightOf, stretches, weekdayIndex } from './clock';
import { QUARTER_HOUR_MS, type Profile } from './profile';

// Invented businesses: no meter ever measured these values.

export const SAMPLE_NAMES = ['shop', 'workshop', 'plant'] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

/** The years that a sample can be drawn for, each with its Good Friday and Easter Monday. */
const EASTER = { 2025: ['04-18', '04-21'], 2026: ['04-03', '04-06'] };
const HOLIDAYS = ['01-01', '01-06', '05-01', '05-08', '07-05', '08-29', '09-15', '11-01', '12-24', '12-25', '12-26'];

/** The year of the samples that a visitor tries: that of the newest shipped prices. */
export const SAMPLE_YEAR = 2026;

interface Moment {
  hour: number;
  /** 0 is Monday; a public holiday counts as Sunday. */
  weekday: number;
  /** 0 is New Year's Day. */
  day: number;
  /** 1 in mid-January, 0 in mid-July. */
  winter: number;
  /** From 0 to 1: one for the whole day, and one for this quarter-hour. */
  mood: number;
  noise: number;
}

/** kW, and on the plant kVAr. */
type Load = (moment: Moment) => { offtake: number; inductive?: number; capacitive?: number };

/** 1 between two hours, with ramps of half an hour on either side. */
const during = (hour: number, from: number, to: number): number =>
  Math.max(0, Math.min(1, 2 * (hour - from) + 1, 2 * (to - hour) + 1));

const LOADS: Record<SampleName, Load> = {
  shop: ({ hour, weekday, winter, mood, noise }) => {
    const open = weekday < 5 ? during(hour, 7, 19) : weekday === 5 ? during(hour, 7, 13) : 0;
    const fridges = (0.9 + 0.4 * (1 - winter)) * (0.8 + 0.4 * noise);
    const oven = open * during(hour, 7, 8) * 2.4;
    const cooling = Math.max(0, 0.35 - winter) * 9 * mood * during(hour, 11, 17);
    return { offtake: fridges + oven + open * (2.1 + 1.1 * winter + cooling + 0.9 * noise) };
  },
  workshop: ({ hour, weekday, day, winter, mood, noise }) => {
    const closed = weekday > 4 || (day >= 208 && day < 215) || day >= 357;
    const shift = closed ? 0 : during(hour, 6.5, 15) * (1 - 0.6 * during(hour, 11.25, 11.5));
    const storageHeaters = Math.max(0, winter - 0.35) * 11 * (during(hour, 22.5, 25) + during(hour, -1, 5));
    return { offtake: 0.7 + 0.3 * noise + storageHeaters + shift * (8 + 6 * mood + 3 * winter + 11 * noise ** 3) };
  },
  plant: ({ hour, weekday, day, winter, mood, noise }) => {
    const closed = weekday > 4 || (day >= 201 && day < 215) || day >= 355;
    const shifts = closed ? 0 : Math.max(during(hour, 6, 14), 0.75 * during(hour, 14, 21.5));
    const orders = day >= 273 && day < 334 ? 1.25 : 0.9 + 0.12 * winter;
    const offtake = 48 + 22 * winter + 10 * noise + shifts * orders * (230 + 60 * mood + 90 * noise ** 2);
    // Its compensation falls short at full load in summer and overshoots when the plant is idle.
    const tangent = 0.27 + 0.2 * (1 - winter) + 0.04 * noise;
    return { offtake, inductive: offtake * tangent * (shifts > 0 ? 1 : 0.4), capacitive: shifts > 0 ? 0 : 1.5 * noise };
  },
};

/** A whole invented year, the same on every call. */
export function sampleProfile(name: SampleName, year: keyof typeof EASTER = 2025): Profile {
  const newYear = Date.UTC(year, 0, 1);
  const holidays = new Set([...HOLIDAYS, ...EASTER[year]].map((day) => Date.parse(`${year}-${day}`)));
  const start = instantAt(newYear, 'local');
  const end = instantAt(Date.UTC(year + 1, 0, 1), 'local');
  const length = (end - start) / QUARTER_HOUR_MS;
  const channels: Profile['channels'] = { offtake: new Float64Array(length) };
  let seed = 20_250_101 + SAMPLE_NAMES.indexOf(name);
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  let mood = 0;
  for (const { from, to, offset } of stretches(start, end, 'local'))
    for (let instant = from; instant < to; instant += QUARTER_HOUR_MS) {
      const midnight = midnightOf(instant + offset);
      const hour = (instant + offset - midnight) / HOUR_MS;
      const day = (midnight - newYear) / DAY_MS;
      if (hour === 0) mood = random();
      // A smoothed triangle, because engines may differ in the last digit of a cosine.
      const season = Math.abs(((day + 350) % 365) / 182.5 - 1);
      const winter = season * season * (3 - 2 * season);
      const weekday = holidays.has(midnight) ? 6 : weekdayIndex(midnight);
      const load = LOADS[name]({ hour, weekday, day, winter, mood, noise: random() });
      for (const channel of ['offtake', 'inductive', 'capacitive'] as const) {
        const kw = load[channel];
        if (kw !== undefined)
          (channels[channel] ??= new Float64Array(length))[(instant - start) / QUARTER_HOUR_MS] =
            Math.round(kw * 250) * 4000;
      }
    }
  return { start, clock: 'local', channels };
}
