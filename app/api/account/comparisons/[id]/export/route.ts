import { XLSX_TYPE } from '@/lib/export/spreadsheet';
import { privateRoute } from '@/lib/server/http/private';
import { fileResponse } from '@/lib/server/http/respond';
import { exportSavedComparison } from '@/lib/server/portal/comparisons';

export const GET = privateRoute('customer', async ({ actor, params, locale }) => {
  const { name, bytes } = await exportSavedComparison(actor, params.id, locale);
  return fileResponse(name, XLSX_TYPE, bytes);
});
