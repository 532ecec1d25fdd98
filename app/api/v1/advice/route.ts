import { advise } from '@/lib/advice/advise';
import { adviceRequestSchema } from '@/lib/advice/request';
import { renderReport } from '@/lib/server/advice/render-report';
import { publicRoute } from '@/lib/server/platform/http/public';
import { fileResponse } from '@/lib/server/platform/http/respond';
import { readPricingRequest } from '@/lib/server/pricing/read-request';
import { today } from '@/lib/server/platform/today';

export const POST = publicRoute(async ({ request: http, locale }) => {
  const { request, decision, others, notes } = await readPricingRequest(http, adviceRequestSchema);
  const found = advise(decision, request, today(), others);
  const advice = { ...found, notes: [...found.notes, ...notes] };
  if (http.headers.get('accept') !== 'application/pdf') return advice;
  const { name, bytes } = await renderReport(advice, locale);
  return fileResponse(name, 'application/pdf', bytes);
});
