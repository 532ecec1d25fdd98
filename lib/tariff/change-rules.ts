import { z } from 'zod';
import { cited, monthCount, rateCodeSchema } from './fields';

const noticeDays = z.int().min(1).max(366);

/** A term runs `months`. Its type can be left after `leaveAfter` months, and from then on every `leaveEvery`. */
const term = z.strictObject({ months: monthCount, leaveAfter: monthCount, leaveEvery: monthCount });

/** When and how a customer may change the contract. An absent rule means that the decision sets no limit. */
export const changeRulesSchema = z.strictObject({
  rate: z
    .strictObject({
      ...cited,
      lockMonths: monthCount,
      noticeDays: noticeDays.optional(),
      /** The rate renews for another `lockMonths`, so it can be left only at a term's end. */
      renews: z.boolean().optional(),
      /** The lock does not hold for a change of rate that comes with another breaker. */
      liftedByNewBreaker: z.boolean().optional(),
    })
    .optional(),
  /** Rates that can be taken so many times a calendar year and not left within it. */
  rateEntries: z
    .array(
      z.strictObject({
        ...cited,
        rate: rateCodeSchema,
        timesPerYear: z.int().min(1).max(12),
        /** Ask by this day of the month before. */
        askByDay: z.int().min(1).max(28),
      }),
    )
    .max(20)
    .optional(),
  /** Lowering RK on NN, by agreement or by a smaller breaker. */
  nnRk: z
    .strictObject({
      ...cited,
      lockMonths: monthCount,
      since: z.enum(['last-change', 'last-decrease']),
      /** The lock also holds for raising an RK agreed in kW. */
      locksAgreedRaise: z.boolean().optional(),
    })
    .optional(),
  breaker: z
    .strictObject({
      ...cited,
      /** Which changes need a new connection contract. */
      newConnectionContract: z.enum(['any-change', 'increase']),
      /** Without a quarter-hour meter, a decrease needs an inspection report on the new breaker. */
      inspectionReport: z.boolean(),
      /** The old size comes back without a connection fee within so many months. */
      freeRestoreMonths: monthCount.optional(),
    })
    .optional(),
  /** RK types on VN and VVN. The value falls only with the type or at a term's end, and may rise in any month. */
  rkTerms: z
    .strictObject({
      ...cited,
      terms: z.strictObject({ '12m': term, '3m': term, '1m': term }),
      changesTo12mPerYear: z.int().min(1).max(12),
    })
    .optional(),
  /** Present where the decision lets an RK change be asked for up to the last day of the month before. */
  rkNotice: z
    .strictObject({ ...cited, /** Only up to its last working day. */ lastWorkingDay: z.boolean().optional() })
    .optional(),
});

export type ChangeRules = z.output<typeof changeRulesSchema>;
