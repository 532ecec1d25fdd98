import { z } from 'zod';
import { forNtLength } from '@/lib/advice/nt-part';
import { pinnedRequest } from '@/lib/compare/pins';
import { pinSchema, viewSchema, type Pin } from '@/lib/compare/view-schema';
import { isRefusal, refuse, Refusal } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { requestSchema, type PricingRequest } from '@/lib/pricing/request';
import { loadPrices } from '../pricing/load-prices';
import type { PricedPin, RefusedPin } from './compare-prices';
import { compareRequest } from './compare-request';

export const viewedInput = z.strictObject({ request: requestSchema, view: viewSchema });
export const checkPinInput = z.strictObject({ request: requestSchema, pin: pinSchema });

/** A pin goes through a whole comparison, so that it meets the same conditions as the columns beside it. */
export async function pricePin(request: PricingRequest, pin: Pin): Promise<PricedPin> {
  const { rate } = pin;
  const [now, pinned] = await Promise.all([loadPrices(request), loadPrices(pinnedRequest(request, pin))]);
  // The NT part was measured under the rate in the form, whose NT may have another length than the pin's.
  const { usage } = forNtLength(now.decision, request, rate, pinned.decision);
  const compared = await compareRequest(pinnedRequest({ ...request, usage }, pin));
  const ofRate = compared.options.filter((option) => option.rate === rate);
  const option = ofRate.find(({ current }) => current) ?? ofRate[0];
  if (!option) return refuse(msg('compare.table.pin.noRate', { rate }), 'rate');
  const bill = compared.asEntered ?? option;
  if (bill.total === null) throw new Refusal(option.reasons.map((message) => ({ message })));
  return { pin, compared, option, bill };
}

/** One pin that cannot be priced on this usage takes nothing from the others. */
export async function pricePins(request: PricingRequest, pins: Pin[]): Promise<(PricedPin | RefusedPin)[]> {
  const priced: (PricedPin | RefusedPin)[] = [];
  for (const pin of pins)
    try {
      priced.push(await pricePin(request, pin));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      priced.push({ pin, problems: error.problems });
    }
  return priced;
}

/** The pin in its normal form, if it can be priced. A problem names its field within the pin. */
export async function checkedPin({ request, pin }: z.output<typeof checkPinInput>): Promise<Pin> {
  const [priced] = await pricePins(request, [pin]);
  if (priced && 'problems' in priced)
    throw new Refusal(priced.problems.map(({ field, message }) => ({ field: field && `pin.${field}`, message })));
  return pin;
}
