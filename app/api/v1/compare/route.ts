import { compare } from '@/lib/advice/compare';
import { connectionWarnings } from '@/lib/pricing/connection-warnings';
import { requestSchema } from '@/lib/pricing/request';
import { publicRoute } from '@/lib/server/platform/http/public';
import { explainedPeriods } from '@/lib/server/pricing/present';
import { readPricingRequest } from '@/lib/server/pricing/read-request';

export const POST = publicRoute(async ({ request: http, locale }) => {
  const { request, decision, notes, ...book } = await readPricingRequest(http, requestSchema);
  const comparison = compare(decision, request, book);
  const options = comparison.options.map((option) => ({
    ...option,
    name: option.name[locale],
    periods: explainedPeriods(locale, option.periods),
  }));
  return {
    ...comparison,
    options,
    best: comparison.best && options[0],
    notes: [...connectionWarnings(request), ...comparison.notes, ...notes],
  };
});
