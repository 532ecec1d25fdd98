import { adviceRequestSchema } from '@/lib/advice/request';
import { renderCalendar } from '@/lib/server/advice/render-calendar';
import { renderReport } from '@/lib/server/advice/render-report';
import { publicRoute } from '@/lib/server/platform/http/public';
import { fileResponse, jsonResponse } from '@/lib/server/platform/http/respond';
import { calculate } from '@/lib/server/pricing/calculate';
import { readPricingRequest } from '@/lib/server/pricing/read-request';
import { today } from '@/lib/server/platform/today';

export const POST = publicRoute(async ({ request: http, locale }) => {
  const received = await readPricingRequest(http, adviceRequestSchema);
  const type = http.headers.get('accept');
  if (type !== 'application/pdf' && type !== 'text/calendar')
    return jsonResponse(locale, await calculate('adviceJson', received, today(), locale));
  const advice = await calculate('adviceOn', received, today());
  const { name, bytes } =
    type === 'text/calendar' ? renderCalendar(advice, locale) : await renderReport(advice, locale);
  return fileResponse(name, type, bytes);
});
