import { z } from 'zod';
import { dayInput, nonNegativeDecimal, percentage, positiveDecimal, textInput } from '@/lib/core/input';
import { changeRulesSchema } from './change-rules';
import { chargeSchema } from './charge';
import { conditionSchema } from './condition';
import { cited, localizedSchema, rateCodeSchema, yearDaysSchema } from './fields';
import { regimesSchema } from './regimes';
import { FAMILIES, LINE_KINDS, VOLTAGES } from './vocabulary';

export const decisionNumberSchema = z.string().regex(/^\d{4}\/\d{4}\/E(-[A-Z]{1,4})?$/);

const rateSchema = z.strictObject({
  code: rateCodeSchema,
  name: localizedSchema,
  voltage: z.enum(VOLTAGES),
  charges: z.array(chargeSchema).min(1).max(20),
  /** Charges that the rate has, but whose price was not given. They are not evaluated. */
  unpriced: z.array(z.enum(LINE_KINDS)).max(LINE_KINDS.length).optional(),
  conditions: z.array(conditionSchema).max(20),
});

/** How monthly prices are billed for other spans. */
const prorationSchema = z.discriminatedUnion('method', [
  /** A part month costs its days over the days of that month. */
  z.strictObject({ method: z.literal('days-of-month'), ...cited }),
  /** Whole months at the monthly price; each other day costs 12 / `yearDays` of it. */
  z.strictObject({ method: z.literal('part-months-by-day'), ...cited, yearDays: yearDaysSchema }),
  /** Every day costs 12 / `yearDays`, unless a monthly-read point is billed for exactly a calendar month. */
  z.strictObject({ method: z.literal('all-by-day'), ...cited, yearDays: yearDaysSchema }),
]);

const rkLimitsSchema = z.strictObject({
  ...cited,
  /** The least RK, as a share of MRK. */
  minPercent: percentage.optional(),
  /** Where it says that an RK follows a new MRK into its limits, if not in `clause`. */
  adjustClause: cited.clause.optional(),
  /** On NN an RK below the breaker is agreed in whole kW, never in amperes, and its limits are rounded to match. */
  wholeKwOnNn: z.boolean().optional(),
});

const powerFactorTableSchema = z.strictObject({
  clause: cited.clause,
  unit: z.enum(['percent', 'coefficient']),
  /** Rising, each including its limit. The first row is free and the last has no limit. */
  rows: z
    .array(z.strictObject({ upToTg: positiveDecimal.optional(), cos: positiveDecimal, surcharge: nonNegativeDecimal }))
    .min(2)
    .max(120),
});

/** The fields alone, for drafts and forms. A decision that prices anything has passed `decisionSchema`. */
export const decisionFields = z.strictObject({
  number: decisionNumberSchema,
  operator: z.strictObject({ name: textInput(200), ico: z.string().regex(/^\d{8}$/), address: textInput(300) }),
  family: z.enum(FAMILIES).optional(),
  issuedOn: dayInput.optional(),
  validFrom: dayInput,
  validTo: dayInput,
  /** In force from a delivery whose date is not on file: `validFrom` is the date of issue. */
  fromDelivery: z.boolean().optional(),
  /** A price list, which has no clauses: one that is left out is cited as the price list. */
  priceList: z.boolean().optional(),
  /** Some of its rates, prices or rules were not given. Nothing is billed by it. */
  partial: z.boolean().optional(),
  /** Where its figures come from, if not from its own text. Nothing is billed by it. */
  secondHand: localizedSchema.optional(),
  amends: z.array(decisionNumberSchema).max(10),
  cancels: z.array(decisionNumberSchema).max(10),
  proration: prorationSchema,
  rkLimits: rkLimitsSchema,
  rates: z.array(rateSchema).min(1).max(40),
  /** Charges that the decision states once for several rates. */
  sharedCharges: z
    .array(z.strictObject({ rates: z.array(rateCodeSchema).min(1).max(40), charge: chargeSchema }))
    .max(40),
  powerFactorTable: powerFactorTableSchema.optional(),
  regimes: regimesSchema,
  changeRules: changeRulesSchema,
});

export type Decision = z.output<typeof decisionFields>;
export type Rate = z.output<typeof rateSchema>;
export type PowerFactorTable = z.output<typeof powerFactorTableSchema>;
