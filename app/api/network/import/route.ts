import { privateRoute } from '@/lib/server/http/private';
import { importPoints } from '@/lib/server/network/import-points';
import { readImportForm } from '@/lib/server/network/read-import-form';

export const POST = privateRoute('staff', async ({ actor, request }) => {
  const { sheet, token } = await readImportForm(request);
  return importPoints(actor, sheet, token);
});
