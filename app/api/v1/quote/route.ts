import { connectionWarnings } from '@/lib/pricing/connection-warnings';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { publicRoute } from '@/lib/server/platform/http/public';
import { explainedPeriods } from '@/lib/server/pricing/present';
import { readPricingRequest } from '@/lib/server/pricing/read-request';

export const POST = publicRoute(async ({ request: http, locale }) => {
  const { request, decision, others, levies, notes } = await readPricingRequest(http, quoteRequestSchema);
  const bill = addLevies(quote(decision, request, others), request, levies);
  return {
    ...bill,
    periods: explainedPeriods(locale, bill.periods),
    notes: [...connectionWarnings(request), ...bill.notes, ...notes],
  };
});
