import { importDecision } from '@/lib/server/decisions/import-decision';
import { readDecisionFile } from '@/lib/server/decisions/read-file';
import { privateRoute } from '@/lib/server/platform/http/private';

export const POST = privateRoute('staff', async ({ actor, request }) =>
  importDecision(actor, await readDecisionFile(request)),
);
