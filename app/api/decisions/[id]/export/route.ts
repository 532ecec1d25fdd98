import { exportVersion } from '@/lib/server/decisions/export-version';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';

export const GET = privateRoute('staff', async ({ actor, params }) => {
  const { name, json } = await exportVersion(actor, params.id);
  return fileResponse(name, 'application/json', json);
});
