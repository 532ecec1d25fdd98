import { advise } from '@/lib/advice/advise';
import { adviceRequestSchema } from '@/lib/advice/request';
import { renderCalendar } from '@/lib/server/advice/render-calendar';
import { renderReport } from '@/lib/server/advice/render-report';
import { publicRoute } from '@/lib/server/platform/http/public';
import { fileResponse } from '@/lib/server/platform/http/respond';
import { readPricingRequest } from '@/lib/server/pricing/read-request';
import { today } from '@/lib/server/platform/today';

export const POST = publicRoute(async ({ request: http, locale }) => {
  const { request, decision, others, notes } = await readPricingRequest(http, adviceRequestSchema);
  const found = advise(decision, request, today(), others);
  const advice = { ...found, notes: [...found.notes, ...notes] };
  const type = http.headers.get('accept');
  if (type !== 'application/pdf' && type !== 'text/calendar') return advice;
  const { name, bytes } =
    type === 'text/calendar' ? renderCalendar(advice, locale) : await renderReport(advice, locale);
  return fileResponse(name, type, bytes);
});
