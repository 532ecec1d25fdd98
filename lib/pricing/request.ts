import { z } from 'zod';
import {
  complain,
  dayInput,
  monthInput,
  nonNegativeDecimal,
  percentage,
  positiveDecimal,
  textInput,
} from '@/lib/core/input';
import { asDay, msg } from '@/lib/i18n/message';
import { usageSchema } from '@/lib/readings/usage';
import { breakerSchema } from '@/lib/tariff/breaker';
import { ownPricesSchema } from '@/lib/tariff/own-prices';
import {
  BILLINGS,
  METERINGS,
  PRODUCER_CONNECTIONS,
  PRODUCER_EXEMPTIONS,
  RK_TYPES,
  TRANSFORMER_CORES,
  USES,
  VOLTAGES,
  WAIVER_GROUNDS,
} from '@/lib/tariff/vocabulary';

// Pricing holds up every other request, so these keep the largest to about a second: see bench/limits.bench.ts.
/** Eleven years of months, so that ten years of readings fit wherever they begin. */
export const MOST_PERIODS = 132;
export const MOST_CHANGES = 36;
export const MOST_TRACTION_POINTS = 20;
/** Shared equally among the group's other points. */
export const MOST_TRACTION_PERIODS = 480;
export const MOST_EARLIER = 24;
export const MOST_EARLIER_CHANGES = 4;
export const MOST_OTHER_PRICES = 3;

const code = textInput(40);

/** A published decision's number, or the user's own prices. */
const pricesSchema = z.union([code, ownPricesSchema]);

/** VN and VVN: `kw` and `type`. NN: `kw` or `amps`. */
export const rkSchema = z
  .strictObject({ kw: positiveDecimal.optional(), amps: positiveDecimal.optional(), type: z.enum(RK_TYPES).optional() })
  .superRefine(({ kw, amps }, context) => {
    if ((kw === undefined) === (amps === undefined)) complain(context, msg('pricing.refusal.kwOrAmps'), ['kw']);
  });
export type Rk = z.output<typeof rkSchema>;

const transformerSchema = z.strictObject({
  lossPercent: percentage,
  kva: positiveDecimal.optional(),
  core: z.enum(TRANSFORMER_CORES).optional(),
  primaryKv: positiveDecimal.optional(),
  compensated: z.boolean().optional(),
  /** The capacitor's measured current in each phase. It decides, in place of `compensated`. */
  capacitorAmps: z.array(nonNegativeDecimal).min(1).max(3).optional(),
});

const secondFeederSchema = z.strictObject({
  kw: positiveDecimal.optional(),
  type: z.enum(RK_TYPES).optional(),
  /** On NN, in place of `kw`. */
  breaker: breakerSchema.optional(),
  /** `serves-operator`: the feeder also supplies others. `undesignated`: neither feeder has been named the standard one. */
  status: z.enum(['serves-operator', 'undesignated']).optional(),
});

const producerSchema = z.strictObject({
  connection: z.enum(PRODUCER_CONNECTIONS),
  installedKw: positiveDecimal,
  /** From the plant's connection contract, where it has one. */
  mrkKw: positiveDecimal.optional(),
  /** On NN, where the plant's breaker is not the point's. */
  breaker: breakerSchema.optional(),
  exemption: z.enum(PRODUCER_EXEMPTIONS).optional(),
});

export const pointSchema = z.strictObject({
  voltage: z.enum(VOLTAGES),
  /** Absent: A on VN and VVN; on NN, A where the usage has peaks and C where it has none, with a note. */
  metering: z.enum(METERINGS).optional(),
  /** How often it is billed. Absent: yearly with metering C on NN, else monthly. */
  billing: z.enum(BILLINGS).optional(),
  breaker: breakerSchema.optional(),
  /** In place of `breaker`. `rating` is the nearest upstream fuse or the meter set's rated load, as the decision asks. */
  unknownBreaker: z.strictObject({ rating: breakerSchema.optional() }).optional(),
  /** VN and VVN. On NN only where the connection contract agrees less than the breaker. */
  mrkKw: positiveDecimal.optional(),
  /** `null` is taken as absent, so that the `rk` of a compared option can be sent back. */
  rk: rkSchema
    .nullable()
    .transform((rk) => rk ?? undefined)
    .optional(),
  uses: z.array(z.enum(USES)).max(USES.length).optional(),
  /** Installed power, for the heating rates' share test. */
  heating: z
    .strictObject({ totalKw: positiveDecimal, directKw: nonNegativeDecimal, heatPumpKw: nonNegativeDecimal.optional() })
    .optional(),
  unmetered: z
    .strictObject({
      watts: positiveDecimal.optional(),
      occasional: z.boolean().optional(),
      /** Railway signalling, which a decision may exempt from its limit. */
      railway: z.boolean().optional(),
    })
    .optional(),
  vulnerable: z.boolean().optional(),
  /** Newly connected, so trial operation has no earlier RK to start from. */
  newPoint: z.boolean().optional(),
  /** One of its customer's traction group at this voltage level, which is billed for capacity as a whole. */
  tractionGroup: z.boolean().optional(),
  secondFeeder: secondFeederSchema.optional(),
  transformer: transformerSchema.optional(),
  producer: producerSchema.optional(),
});
export type Point = z.output<typeof pointSchema>;

/** A traction group's month, for one of its points that is priced by itself. */
const groupMonthSchema = z.strictObject({
  /** The highest simultaneous sum. */
  peakKw: nonNegativeDecimal,
  totalMrkKw: positiveDecimal,
  /** The point that is billed for the group's capacity, if it is another. */
  billedAt: textInput(300).optional(),
});
export type GroupMonth = z.output<typeof groupMonthSchema>;

/** What was agreed for one billing period, beside what was measured. */
export const periodTermsSchema = z.strictObject({
  rk: rkSchema.optional(),
  regime: z.enum(['trial', 'emergency']).optional(),
  /** The RK billed for the trial month before, when that month is not part of the request. */
  previousTrialKw: positiveDecimal.optional(),
  previousTrialFeederKw: positiveDecimal.optional(),
  waivers: z.array(z.enum(WAIVER_GROUNDS)).max(WAIVER_GROUNDS.length).optional(),
  compensationOutage: z.strictObject({ kvar: positiveDecimal, hours: positiveDecimal }).optional(),
  /** Days on which both feeders were used at once. */
  bothFeedersDays: z.int().min(0).max(366).optional(),
  secondFeederPeakKw: nonNegativeDecimal.optional(),
  group: groupMonthSchema.optional(),
});
export type PeriodTerms = z.output<typeof periodTermsSchema>;

export const periodSchema = usageSchema.safeExtend(periodTermsSchema.shape);
export type Period = z.output<typeof periodSchema>;

const periodsSchema = z
  .array(periodSchema)
  .min(1)
  // Without `abort`, a list of any length would still be searched for overlaps.
  .max(MOST_PERIODS, { abort: true })
  .superRefine((periods, context) => {
    for (const [index, { from, to }] of periods.entries()) {
      const other = periods.slice(0, index).find((earlier) => earlier.from <= to && from <= earlier.to);
      if (other)
        complain(context, msg('pricing.refusal.overlap', { from: asDay(other.from), to: asDay(other.to) }), [
          index,
          'from',
        ]);
    }
  });

/** What holds from a day on. Fields that are absent stay as they were. */
export const changeSchema = z.strictObject({
  from: dayInput,
  decision: code.optional(),
  rate: code.optional(),
  breaker: breakerSchema.optional(),
  /** The breaker of the point's second feeder on NN. */
  feederBreaker: breakerSchema.optional(),
  mrkKw: positiveDecimal.optional(),
  /** `null` ends an agreed RK on NN. */
  rk: rkSchema.nullable().optional(),
  /** From a meter reading at the change: the energy used since the billing period began. */
  reading: z.strictObject({ kwh: nonNegativeDecimal, ntKwh: nonNegativeDecimal.optional() }).optional(),
});
export type Change = z.output<typeof changeSchema>;

const tractionPointSchema = z.strictObject({
  name: textInput(80),
  mrkKw: positiveDecimal,
  usage: periodsSchema,
  /** Put in the group without meeting its conditions, so it pays for its whole MRK. */
  unqualified: z.boolean().optional(),
  /** Its own yearly consumption, which picks its band of a banded levy. */
  yearlyKwh: nonNegativeDecimal.optional(),
});

/** The other points of a traction group; the request's own point is its first. */
export const tractionSchema = z.strictObject({
  points: z
    .array(tractionPointSchema)
    .min(1)
    .max(MOST_TRACTION_POINTS, { abort: true })
    .superRefine((points, context) => {
      const limit = Math.floor(MOST_TRACTION_PERIODS / points.length);
      for (const [index, { usage }] of points.entries())
        if (usage.length > limit) complain(context, msg('input.tooMany', { limit }), [index, 'usage']);
    }),
  /** Each month's highest simultaneous sum over the qualifying points. */
  peaks: z
    .array(z.strictObject({ month: monthInput, kw: nonNegativeDecimal }))
    .min(1)
    .max(MOST_PERIODS),
});
export type Traction = z.output<typeof tractionSchema>;

/** One billing period that has been billed already, with the contract that it was billed under. */
const earlierSchema = z.strictObject({
  decision: pricesSchema,
  rate: code,
  point: pointSchema,
  /** A bill for several months has an entry for each. */
  usage: z.array(periodSchema).min(1).max(12),
  changes: z.array(changeSchema).max(MOST_EARLIER_CHANGES).optional(),
});

export const requestSchema = z.strictObject({
  decision: pricesSchema,
  /** More own prices, for `changes` to name. */
  otherPrices: z.array(ownPricesSchema).max(MOST_OTHER_PRICES).optional(),
  /** In a comparison or advice: the rate that the point has now. */
  rate: code.optional(),
  point: pointSchema,
  usage: periodsSchema,
  changes: z.array(changeSchema).max(MOST_CHANGES).optional(),
  /** Each day is priced under the operator's decision in force on it; `decision` serves where there is none. */
  followDecisions: z.boolean().optional(),
  traction: tractionSchema.optional(),
  /** The year's periods before `usage`. They count towards a yearly settlement and are not charged again. */
  earlier: z.array(earlierSchema).max(MOST_EARLIER).optional(),
  /** The point's first and last day of supply, where a year is to be settled that it was not supplied for all of. */
  supplied: z.strictObject({ from: dayInput.optional(), to: dayInput.optional() }).optional(),
  /** The rate that the point was wrongly billed under; the quote then gives the difference. */
  billedRate: code.optional(),
  levies: z
    .strictObject({
      /** Off by default, as the supplier normally bills it. */
      excise: z.boolean().optional(),
      /** The point's yearly consumption, which picks the band of a banded levy. */
      yearlyKwh: nonNegativeDecimal.optional(),
    })
    .optional(),
});
export type PricingRequest = z.output<typeof requestSchema>;

/** A request whose usage comes from files, and so does that of its traction points. */
export const fileRequestSchema = requestSchema.omit({ usage: true }).extend({
  traction: z
    .strictObject({
      points: z
        .array(tractionPointSchema.omit({ usage: true }))
        .min(1)
        .max(MOST_TRACTION_POINTS),
    })
    .optional(),
});

export const quoteRequestSchema = requestSchema.extend({ rate: code });
export type QuoteRequest = z.output<typeof quoteRequestSchema>;
