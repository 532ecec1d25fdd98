import { selectionIn } from '@/lib/server/billing/delivery/selection';
import { exportBills } from '@/lib/server/billing/export-bills';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';

export const GET = privateRoute('staff', async ({ actor, query, locale }) => {
  const format = query.format === 'csv' ? 'csv' : 'xlsx';
  const { name, type, body } = await exportBills(actor, selectionIn(query), { format, locale });
  return fileResponse(name, type, body);
});
