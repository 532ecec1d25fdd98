import { quoteRequestSchema } from '@/lib/pricing/request';
import { publicRoute } from '@/lib/server/platform/http/public';
import { jsonResponse } from '@/lib/server/platform/http/respond';
import { calculate } from '@/lib/server/pricing/calculate';
import { readPricingRequest } from '@/lib/server/pricing/read-request';

export const POST = publicRoute(async ({ request, locale }) =>
  jsonResponse(locale, await calculate('quoteJson', await readPricingRequest(request, quoteRequestSchema), locale)),
);
