import { z } from 'zod';
import { addDays, byFirstDay, splitAt, type Day, type DayRange } from '@/lib/core/calendar';
import { complain, dayInput, nonNegativeDecimal, percentage, textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';

// What an operator does for a point besides distribution: it may carry its imbalance, and sell it the electricity.

export const MOST_OWN_CHARGES = 12;
/** In euros. A higher figure is a price per MWh, or in cents. */
const HIGHEST_PER_KWH = 3;

const ownChargeSchema = z
  .strictObject({
    name: textInput(100),
    per: z.enum(['kWh', 'month']),
    /** Without VAT. With `ntPrice`, for VT alone. */
    price: nonNegativeDecimal,
    ntPrice: nonNegativeDecimal.optional(),
  })
  .superRefine(({ per, price, ntPrice }, context) => {
    for (const [field, value] of Object.entries({ price, ntPrice }))
      if (per === 'kWh' && Number(value) > HIGHEST_PER_KWH)
        complain(context, msg('billing.invoice.supply.notPerKwh'), [field]);
    if (per === 'month' && ntPrice !== undefined) complain(context, msg('input.unknownField'), ['ntPrice']);
  });
export type OwnCharge = z.output<typeof ownChargeSchema>;

/** An operator's own prices, from a day until the next ones. */
export const ownPricesSchema = z.strictObject({
  from: dayInput,
  charges: z.array(ownChargeSchema).min(1).max(MOST_OWN_CHARGES),
  excise: z.boolean(),
  /** A combined supply has one rate, so this one covers the distribution and the levies too. */
  vatPercent: percentage.optional(),
});
export type OwnPrices = z.output<typeof ownPricesSchema>;

export interface OwnTariff {
  id: string;
  name: string;
  /** Oldest first. */
  prices: OwnPrices[];
}

/** What holds for a point from a day on. */
export interface PointService {
  from: Day;
  /** The operator carries its imbalance, and so bills TPS and TSS (decree 154/2024, 9(1) and 20(1)). */
  imbalance: boolean;
  tariffId: string | null;
}

/** A stretch of a billing period on which nothing of this changes. */
export interface Service extends DayRange {
  imbalance: boolean;
  own?: Omit<OwnPrices, 'from'> & { tariff: string };
}

/** Joins neighbours that differ in nothing but their days. */
export function joined<Stretch extends DayRange>(stretches: Stretch[]): Stretch[] {
  if (stretches.length < 2) return stretches;
  const termsOf = ({ from, to, ...terms }: Stretch): string => JSON.stringify(terms);
  const result: Stretch[] = [];
  for (const stretch of stretches) {
    const last = result.at(-1);
    if (last && addDays(last.to, 1) === stretch.from && termsOf(last) === termsOf(stretch)) last.to = stretch.to;
    else result.push({ ...stretch });
  }
  return result;
}

/** Until staff say otherwise, a point pays TPS and TSS here and has no lines of the operator's own. */
export function servicesDuring(facts: PointService[], tariffs: OwnTariff[], { from, to }: DayRange): Service[] {
  if (facts.length === 0) return [{ from, to, imbalance: true }];
  const dated = facts.toSorted(byFirstDay);
  const cuts = [...dated, ...tariffs.flatMap(({ prices }) => prices)].map((entry) => entry.from);
  return joined(
    splitAt({ from, to }, cuts).map((days): Service => {
      const { imbalance = true, tariffId } = dated.findLast((fact) => fact.from <= days.from) ?? {};
      const tariff = tariffs.find(({ id }) => id === tariffId);
      if (!tariff) return { ...days, imbalance };
      const { from: since, ...prices } =
        tariff.prices.findLast((entry) => entry.from <= days.from) ??
        refuse(msg('billing.invoice.blocked.noOwnPrices', { tariff: tariff.name, day: asDay(days.from) }));
      return { ...days, imbalance, own: { tariff: tariff.name, ...prices } };
    }),
  );
}
