'use server';

import { adviceRequestSchema } from '@/lib/advice/request';
import { adviseRequest } from '@/lib/server/advice/advise-request';
import { renderCalendar } from '@/lib/server/advice/render-calendar';
import { renderReport } from '@/lib/server/advice/render-report';
import { publicAction } from '@/lib/server/platform/http/public';

export const giveAdvice = publicAction(adviceRequestSchema, adviseRequest);

export const exportAdvice = publicAction(adviceRequestSchema, async (request, locale) =>
  renderReport(await adviseRequest(request), locale),
);

export const exportSteps = publicAction(adviceRequestSchema, async (request, locale) =>
  renderCalendar(await adviseRequest(request), locale),
);
