import { z } from 'zod';
import { nonNegativeDecimal, percentage, positiveDecimal } from '@/lib/core/input';
import { timeBandSchema } from '@/lib/readings/time-window';
import { cited, priceSchema, rateCodeSchema, yearDaysSchema } from './fields';
import { PRODUCER_CONNECTIONS, PRODUCER_EXEMPTIONS } from './vocabulary';

function mechanism<Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) {
  return z.strictObject({ mechanism: z.literal(name), ...cited, ...shape });
}

/** The unit that an energy price is printed for. */
const unit = z.enum(['kWh', 'MWh']);
const pricesByTerm = z.strictObject({ '12m': priceSchema, '3m': priceSchema, '1m': priceSchema });
/** `multiple` × `price` per kW. */
const overrunPrice = z.strictObject({ price: priceSchema, multiple: positiveDecimal.optional() });
/** The charge applies only to points above this capacity. */
const threshold = z.strictObject({ of: z.enum(['rk', 'mrk']), kw: positiveDecimal, clause: cited.clause }).optional();

const producerTerms = {
  /** The producer's capacity, as a share of its MRK or installed power. */
  sharePercent: percentage,
  /** Connections where only the larger of the producer's capacity and the offtake RK is billed. */
  largerOnly: z.array(z.enum(PRODUCER_CONNECTIONS)),
  exemptions: z.array(z.enum(PRODUCER_EXEMPTIONS)),
  smallHydroUpToKw: positiveDecimal,
  overrunClause: cited.clause,
};

/** The closed set of ways to charge. Prices are per month unless they are for energy or an overrun. */
export const chargeSchema = z.discriminatedUnion('mechanism', [
  mechanism('point-fee', { price: priceSchema }),

  mechanism('breaker-table', {
    /** Three-phase bands, each including its limit. The first also holds single-phase breakers up to `singlePhaseUpToAmps`. */
    bands: z
      .array(z.strictObject({ upToAmps: positiveDecimal, price: priceSchema }))
      .min(1)
      .max(40),
    singlePhaseUpToAmps: positiveDecimal,
    /** Above the table, for each ampere of the whole rating. */
    perAmpThreePhase: priceSchema,
    perAmpSinglePhase: priceSchema,
    /** An RK agreed in kW has a price of its own, or is converted and looked up. */
    agreedKw: z.enum(['per-kw', 'as-amps']),
    /** With `per-kw` and no price, the rate cannot have an RK in kW. */
    perKw: priceSchema.optional(),
  }),
  mechanism('per-ampere', {
    price: priceSchema,
    priceFor: z.enum(['each-phase', 'three-phases']),
    /** For an RK agreed in kW; without it the RK is converted to amperes. */
    perKw: priceSchema.optional(),
  }),
  mechanism('rk-terms', { perKw: pricesByTerm }),
  mechanism('rk-flat', { perKw: priceSchema, minRkPercent: percentage.optional() }),

  mechanism('unmetered', {
    perPoint: priceSchema,
    /** For steady loads, per started step of installed power; without it they pay `perPoint` too. */
    perStep: z.strictObject({ watts: positiveDecimal, price: priceSchema }).optional(),
  }),
  mechanism('energy', { price: priceSchema, unit }),
  mechanism('two-band-energy', { vt: priceSchema, nt: priceSchema, unit, ntHoursPerDay: z.int().min(1).max(23) }),
  mechanism('losses', { price: priceSchema, unit }),

  mechanism('overrun-per-kw', {
    /** Absent where passing RK is free. */
    rk: overrunPrice.optional(),
    mrk: overrunPrice,
    /** The kW exceeded are rounded to so many decimals. */
    excessDecimals: z.int().min(0).max(6).optional(),
    /** An MRK converted from amperes is rounded to whole kW. */
    wholeMrkKw: z.boolean().optional(),
  }),
  /** Multiples of the point's own price per ampere. */
  mechanism('overrun-per-ampere', { rkMultiple: positiveDecimal, mrkMultiple: positiveDecimal }),
  /** A multiple of the monthly capacity payment, however large the overrun. */
  mechanism('overrun-flat', { multiple: positiveDecimal, ampDecimals: z.int().min(0).max(6) }),
  /** Feeding in without a producer's contract is an MRK overrun against an MRK of zero. */
  mechanism('uncontracted-export', overrunPrice.shape),

  /** table × (capacity charge + a share of the energy charge) */
  mechanism('power-factor-share', { energySharePercent: nonNegativeDecimal }),
  /** For each time band: table × ((capacity + energy + losses) × k1 + energy × lossPrice) */
  mechanism('power-factor-bands', {
    timeBands: z.array(timeBandSchema).min(1).max(8),
    minBandPercent: percentage,
    k1: positiveDecimal,
    lossPrice: priceSchema,
    unit,
    above: threshold,
  }),
  /** table × (capacity payment for the peak + energy charge + energy × (energyPrice − transmissionPrice)) */
  mechanism('power-factor-components', {
    energyPrice: priceSchema,
    transmissionPrice: priceSchema,
    unit,
    above: threshold,
  }),
  mechanism('reactive-supply', { price: priceSchema, unit: z.enum(['kVArh', 'MVArh']), above: threshold }),

  mechanism('second-feeder-tiered', { limitKw: positiveDecimal, perKw: pricesByTerm, perKwAbove: pricesByTerm }),
  /** A share of the capacity payment; a larger one, by the day, while both feeders are used. */
  mechanism('second-feeder-share', { percent: percentage, bothFeedersPercent: percentage, yearDays: yearDaysSchema }),

  mechanism('producer-per-kw', {
    ...producerTerms,
    price: priceSchema,
    /** Per kW fed in above the producer's MRK. */
    overrunPrice: priceSchema,
    /** No power-factor charge in a month with less energy than `percent` of RK × `hours`. */
    powerFactorFloor: z.strictObject({ percent: percentage, hours: positiveDecimal, clause: cited.clause }).optional(),
  }),
  /** `price` for each ampere and phase of the breaker. */
  mechanism('producer-per-ampere', {
    ...producerTerms,
    price: priceSchema,
    overrunMultiple: positiveDecimal,
    ampDecimals: z.int().min(0).max(6),
  }),

  /** A year whose `topMonths` hold less than `minSharePercent` of its energy is settled under `fallbackRate`. */
  mechanism('seasonal-settlement', {
    topMonths: z.int().min(1).max(11),
    minSharePercent: percentage,
    fallbackRate: rateCodeSchema,
    minRkPercent: percentage,
  }),
]);

export type Charge = z.output<typeof chargeSchema>;
export type Mechanism = Charge['mechanism'];
export type ChargeOf<M extends Mechanism> = Extract<Charge, { mechanism: M }>;

/** Mechanisms that are alternatives: a rate has at most one of a group. */
export const CHARGE_GROUPS = {
  capacity: ['breaker-table', 'per-ampere', 'rk-terms', 'rk-flat'],
  energy: ['energy', 'two-band-energy', 'unmetered'],
  overrun: ['overrun-per-kw', 'overrun-per-ampere', 'overrun-flat'],
  powerFactor: ['power-factor-share', 'power-factor-bands', 'power-factor-components'],
  secondFeeder: ['second-feeder-tiered', 'second-feeder-share'],
  producer: ['producer-per-kw', 'producer-per-ampere'],
} as const satisfies Record<string, readonly Mechanism[]>;

export type ChargeIn<G extends keyof typeof CHARGE_GROUPS> = ChargeOf<(typeof CHARGE_GROUPS)[G][number]>;
