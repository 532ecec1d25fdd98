import { z } from 'zod';
import { percentage, positiveDecimal } from '@/lib/core/input';
import { cited, localizedSchema, rateCodeSchema } from './fields';
import { USES } from './vocabulary';

/** What a point must meet to be given a rate. */
export const conditionSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('use'), ...cited, use: z.enum(USES) }),
  z.strictObject({
    kind: z.literal('unmetered'),
    ...cited,
    maxWatts: positiveDecimal,
    /** The limit does not hold for railway signalling. */ exemptsRailway: z.boolean().optional(),
  }),
  /** A temporary connection: so many days running, so many times a calendar year. */
  z.strictObject({
    kind: z.literal('duration'),
    ...cited,
    maxDays: z.int().min(1).max(366),
    maxTimesPerYear: z.int().min(1).max(366),
  }),
  /** Heating's share of the installed power, a heat pump counting `heatPumpFactor` times. */
  z.strictObject({
    kind: z.literal('heating-share'),
    ...cited,
    minPercent: percentage,
    heatPumpFactor: positiveDecimal.optional(),
  }),
  /** Fails once VT passes `maxPercent` of the month's energy in `failingMonths` months of one season. */
  z.strictObject({
    kind: z.literal('vt-share'),
    ...cited,
    maxPercent: percentage,
    fromMonth: z.int().min(1).max(12),
    toMonth: z.int().min(1).max(12),
    failingMonths: z.int().min(1).max(12),
    fallbackRate: rateCodeSchema,
  }),
  /** A duty that no reading can prove, such as how the heaters are wired. */
  z.strictObject({ kind: z.literal('duty'), ...cited, text: localizedSchema }),
]);

export type Condition = z.output<typeof conditionSchema>;
export type ConditionOf<K extends Condition['kind']> = Extract<Condition, { kind: K }>;
