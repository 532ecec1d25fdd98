import { exportRun } from '@/lib/server/billing/export-run';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';

export const GET = privateRoute('staff', async ({ actor, params, query, locale }) => {
  const format = query.format === 'csv' ? 'csv' : 'xlsx';
  const { name, type, body } = await exportRun(actor, { id: params.id, format, locale });
  return fileResponse(name, type, body);
});
