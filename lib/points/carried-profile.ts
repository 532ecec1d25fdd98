import { z } from 'zod';
import { complain, EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { LIMITS } from '@/lib/readings/limits';
import { unpackProfile } from '@/lib/readings/pack';
import { QUARTER_HOUR_MS, QuarterFlag, type Profile } from '@/lib/readings/profile';
import { channelsOf, daysOf, MILLIWATTS_A_KW, QUARTERS_A_DAY } from '@/lib/readings/series';

const MOST_QUARTERS = LIMITS.years * 366 * QUARTERS_A_DAY;
/** A value is packed into eight bytes at most, which base64 writes as eleven characters. */
const packed = z.base64().max(11 * MOST_QUARTERS);

function isSound(profile: Profile): boolean {
  const { offtake } = profile.channels;
  const isValue = (value: number): boolean => Number.isNaN(value) || value <= LIMITS.kw * MILLIWATTS_A_KW;
  const { flags } = profile;
  return (
    offtake.length <= MOST_QUARTERS &&
    offtake.some((value) => value >= 0) &&
    channelsOf(profile).every(([, series]) => series.length === offtake.length && series.every(isValue)) &&
    (!flags || flags.length === offtake.length) &&
    (flags ?? []).every((bits) => bits <= (QuarterFlag.estimated | QuarterFlag.hourly)) &&
    daysOf(profile).from >= EARLIEST_DAY &&
    daysOf(profile).to <= LATEST_DAY
  );
}

/** The quarter-hours that a browser still holds from a comparison, packed, and held to the limits of an upload. */
export const carriedProfileSchema = z
  .strictObject({
    start: z.int().min(0).max(Date.parse(LATEST_DAY)).multipleOf(QUARTER_HOUR_MS),
    clock: z.enum(['local', 'standard']),
    channels: z.strictObject({
      offtake: packed,
      supply: packed.optional(),
      inductive: packed.optional(),
      capacitive: packed.optional(),
    }),
    flags: packed.optional(),
  })
  .transform(unpackProfile)
  .superRefine((profile, context) => {
    if (!isSound(profile)) complain(context, msg('account.save.damaged'));
  });
