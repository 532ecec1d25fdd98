import { z } from 'zod';
import { parseInput } from '@/lib/core/input';
import type { Message } from '@/lib/i18n/message';
import type { Per } from '@/lib/tariff/charge-price';
import { definitionOf } from '@/lib/tariff/definitions';
import { draftDecisionSchema } from '@/lib/tariff/draft-schema';
import { ownPricesFields, ownPricesSchema, type OwnPrices } from '@/lib/tariff/own-prices';
import { placeCharges } from '@/lib/tariff/prices';
import { settleOwn } from '@/lib/tariff/settle-own';
import { pricesOf } from '@/lib/tariff/short-form/build';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import { VOLTAGES } from '@/lib/tariff/vocabulary';

export async function pricesOfForm(form: ShortForm): Promise<OwnPrices> {
  return parseInput(ownPricesSchema, pricesOf(form));
}

export const ownDraftInput = z.strictObject({ draft: draftDecisionSchema, levies: ownPricesFields.shape.levies });
type Input = z.output<typeof ownDraftInput>;

export async function pricesOfDraft({ draft, levies }: Input): Promise<OwnPrices> {
  return settleOwn({ ...draft, ...(levies && { levies }) });
}

export interface PriceGroup {
  rates: string[];
  prices: { path: string; label: Message; per: Per | undefined }[];
}

/** Every field of a draft that is a price, filled in or not, by the rates that it is for. */
export async function groupPrices({ draft }: Input): Promise<PriceGroup[]> {
  const placed = placeCharges(draft);
  const groups = new Map<string, PriceGroup>();
  for (const [path, { charge }] of new Map(placed.map((one) => [one.path, one]))) {
    const rates = placed.filter((one) => one.path === path).map(({ rate }) => rate);
    const listed = charge.mechanism ? definitionOf({ mechanism: charge.mechanism }).prices(charge) : [];
    const group = groups.get(rates.join()) ?? { rates, prices: [] };
    group.prices.push(...listed.map(({ label, per, path: field }) => ({ label, per, path: `${path}.${field}` })));
    if (group.prices.length > 0) groups.set(rates.join(), group);
  }
  // Most readers are on NN, and look for their own rate before what rates share.
  const rank = ({ rates }: PriceGroup): number =>
    rates.length > 1
      ? VOLTAGES.length
      : VOLTAGES.indexOf(draft.rates?.find(({ code }) => code === rates[0])?.voltage ?? 'NN');
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}
