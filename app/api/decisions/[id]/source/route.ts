import { attachSource } from '@/lib/server/decisions/import-decision';
import { readDecisionFile } from '@/lib/server/decisions/read-file';
import { privateRoute } from '@/lib/server/platform/http/private';

export const POST = privateRoute('staff', async ({ actor, params, request }) =>
  attachSource(actor, params.id, await readDecisionFile(request)),
);
