import { z } from 'zod';
import { percentage, positiveDecimal } from '@/lib/core/input';
import { breakerSchema } from './breaker';
import { cited, MOST_CHOICES, rateCodeSchema } from './fields';
import { LINE_KINDS, TRANSFORMER_CORES, VOLTAGES, WAIVER_GROUNDS } from './vocabulary';

const waives = z.array(z.enum(LINE_KINDS)).min(1).max(MOST_CHOICES);
const core = z.enum(TRANSFORMER_CORES);

const transformerSchema = z.strictObject({
  ...cited,
  /** The most that energy may be raised by, for each voltage level of the rate. */
  maxLossPercent: z.partialRecord(z.enum(VOLTAGES), percentage),
  /** The kVArh a month that an uncompensated transformer adds: a column per core and group of primary voltages. */
  noLoad: z.strictObject({
    clause: cited.clause,
    /** Sizes that the table lists without a figure: they add nothing. */
    exemptUpToKva: positiveDecimal,
    columns: z
      .array(
        z.strictObject({
          core,
          primaryKv: z.array(positiveDecimal).min(1).max(10),
          rows: z
            .array(z.strictObject({ kva: positiveDecimal, kvarh: positiveDecimal }))
            .min(1)
            .max(40),
        }),
      )
      .max(20),
  }),
  /** A transformer counts as compensated when its capacitor draws at least `minAmps` in every phase. */
  capacitors: z.strictObject({
    clause: cited.clause,
    upToPrimaryKv: positiveDecimal,
    rows: z
      .array(z.strictObject({ core, fromKva: positiveDecimal, toKva: positiveDecimal, minAmps: positiveDecimal }))
      .max(40),
  }),
});

/** Special conditions that change how a rate's charges apply. Each is present only where the decision has it. */
export const regimesSchema = z.strictObject({
  trial: z
    .discriminatedUnion('method', [
      /** The peak at the one-month price, never below `minRkPercent` of MRK or the trial month before. */
      z.strictObject({ method: z.literal('peak-ratchet'), ...cited, minRkPercent: percentage }),
      /** `coefficient` × the price of `priceOfRate` × the peak, at least the earlier RK, or `minRkPercent` of MRK for a new point. */
      z.strictObject({
        method: z.literal('peak-coefficient'),
        ...cited,
        minRkPercent: percentage,
        coefficient: positiveDecimal,
        priceOfRate: rateCodeSchema,
      }),
    ])
    .optional(),
  /** Overruns are waived and the peak is billed at the one-month price. */
  emergency: z.strictObject(cited).optional(),
  waivers: z
    .array(z.strictObject({ ...cited, ground: z.enum(WAIVER_GROUNDS), waives }))
    .max(10)
    .optional(),
  /** Reactive energy that a compensation unit out of service would have covered is not counted. */
  compensationOutage: z.strictObject(cited).optional(),
  vulnerable: z.strictObject({ ...cited, voltage: z.enum(VOLTAGES), waives }).optional(),
  transformer: transformerSchema.optional(),
  /** Linked traction points pay the twelve-month price on their simultaneous peak. */
  traction: z.strictObject({ ...cited, minRkPercent: percentage }).optional(),
  unknownBreaker: z
    .strictObject({ ...cited, basis: z.enum(['upstream-fuse', 'meter-rating']), atLeast: breakerSchema.optional() })
    .optional(),
  /** What follows a wrongly assigned rate: billing the past again, or only a change from now on. */
  wrongRate: z.strictObject({ ...cited, backBilled: z.boolean() }).optional(),
});

export type Regimes = z.output<typeof regimesSchema>;
export type RegimeOf<K extends keyof Regimes> = NonNullable<Regimes[K]>;
