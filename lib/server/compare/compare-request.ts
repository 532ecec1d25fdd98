import type { Locale } from '@/lib/i18n/locale';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { splitPeriod } from '@/lib/pricing/period-terms';
import type { PricingRequest } from '@/lib/pricing/request';
import { calculate } from '../pricing/calculate';
import { loadPrices } from '../pricing/load-prices';
import type { Compared } from './compare-prices';
import type { Summary } from './summarise';

/** A month with terms of its own has to stay a period of its own. */
function billed(request: PricingRequest): PricingRequest {
  const hasOwnTerms = request.usage.some((period) => Object.keys(splitPeriod(period)[1]).length > 0);
  return hasOwnTerms ? request : { ...request, usage: toBillingPeriods(request.usage, request.point) };
}

export async function compareRequest(request: PricingRequest): Promise<Compared> {
  return calculate('comparePrices', await loadPrices(billed(request)));
}

export async function summariseRequest(request: PricingRequest, locale: Locale): Promise<Summary> {
  return calculate('summariseComparison', await loadPrices(billed(request)), locale);
}
