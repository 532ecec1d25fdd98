import { privateRoute } from '@/lib/server/platform/http/private';
import { importPoints } from '@/lib/server/operator/import-points';
import { readImportForm } from '@/lib/server/operator/read-import-form';

export const POST = privateRoute('staff', async ({ actor, request }) => {
  const { sheet, token } = await readImportForm(request, actor);
  return importPoints(actor, sheet, token);
});
