import { compare, type Comparison, type Option } from '@/lib/advice/compare';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { addLevies } from '@/lib/pricing/levies';
import { splitPeriod } from '@/lib/pricing/period-terms';
import { quote } from '@/lib/pricing/quote';
import type { PricingRequest } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import { loadPrices } from '../pricing/load-prices';
import { limitsOf, type Limits } from './limits';

/** `key` tells a rate's options apart. */
export type KeyedOption = Option & { key: string };

export interface Compared extends Omit<Comparison, 'options'> {
  decision: Decision;
  /** With its usage in the periods that the point is billed for. */
  request: PricingRequest;
  /** Only those of the point's voltage level. */
  options: KeyedOption[];
  /** The request as it stands, where no option is the same: its rate or RK type changes, or it is billed again. */
  asEntered?: WholeBill;
  limits: Limits[];
}

export const AS_ENTERED = 'as-entered';

/** A month with terms of its own has to stay a period of its own. */
function billed(request: PricingRequest): PricingRequest {
  const hasOwnTerms = request.usage.some((period) => Object.keys(splitPeriod(period)[1]).length > 0);
  return hasOwnTerms ? request : { ...request, usage: toBillingPeriods(request.usage, request.point) };
}

/** The comparison that the page shows, explains and exports. */
export async function compareRequest(given: PricingRequest): Promise<Compared> {
  const { decision, request, others, levies } = await loadPrices(billed(given));
  const { rate, billedRate, point } = request;
  if (billedRate && !rate) refuse(msg('compare.special.needsRate'), 'rate');
  const comparison = compare(decision, request, { others, levies });
  const options = comparison.options
    .filter(({ voltage }) => voltage === point.voltage)
    .map((option) => ({ ...option, key: `${option.rate}:${option.rk?.type ?? ''}` }));
  const differs = billedRate || options.find(({ current }) => current)?.total !== comparison.current?.total;
  const asEntered =
    rate && differs ? addLevies(quote(decision, { ...request, rate }, others), request, levies) : undefined;
  const { best } = comparison;
  const limits = best && !request.traction ? limitsOf(decision, { ...request, rate: best.rate }, others) : [];
  return { ...comparison, decision, request, options, asEntered, limits };
}
