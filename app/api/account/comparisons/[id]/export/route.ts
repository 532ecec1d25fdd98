import { XLSX_TYPE } from '@/lib/export/spreadsheet';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';
import { exportSavedComparison } from '@/lib/server/account/comparisons';

export const GET = privateRoute('customer', async ({ actor, params, locale }) => {
  const { name, bytes } = await exportSavedComparison(actor, params.id, locale);
  return fileResponse(name, XLSX_TYPE, bytes);
});
