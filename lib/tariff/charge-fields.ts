import { z } from 'zod';
import { percentage, positiveDecimal } from '@/lib/core/input';
import { cited, MOST_CHOICES, priceSchema } from './fields';
import { PRODUCER_CONNECTIONS, PRODUCER_EXEMPTIONS } from './vocabulary';

export function mechanism<Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  shape: Shape,
): z.ZodObject<{ mechanism: z.ZodLiteral<Name> } & typeof cited & Shape, z.core.$strict> {
  return z.strictObject({ mechanism: z.literal(name), ...cited, ...shape });
}

/** The unit that an energy price is printed for. */
export const energyUnit = z.enum(['kWh', 'MWh']);

export const pricesByTerm = z.strictObject({ '12m': priceSchema, '3m': priceSchema, '1m': priceSchema });

/** `multiple` × `price` per kW. */
export const excessPrice = z.strictObject({ price: priceSchema, multiple: positiveDecimal.optional() });

/** The charge applies only to points above this capacity. */
export const threshold = z
  .strictObject({ of: z.enum(['rk', 'mrk']), kw: positiveDecimal, clause: cited.clause })
  .optional();

/** Above MRK only the MRK fine is charged, which is the default, or the RK fine as well, where RK is the lower. */
export const aboveMrk = z.enum(['mrk-only', 'both']).optional();

export const producerTerms = {
  /** The producer's capacity, as a share of its MRK or installed power. */
  sharePercent: percentage,
  /** Connections where only the larger of the producer's capacity and the offtake RK is billed. */
  largerOnly: z.array(z.enum(PRODUCER_CONNECTIONS)).max(MOST_CHOICES),
  /** Connections that pay nothing for access. */
  notCharged: z.array(z.enum(PRODUCER_CONNECTIONS)).max(PRODUCER_CONNECTIONS.length).optional(),
  exemptions: z.array(z.enum(PRODUCER_EXEMPTIONS)).max(MOST_CHOICES),
  smallHydroUpToKw: positiveDecimal,
  overrunClause: cited.clause,
};
