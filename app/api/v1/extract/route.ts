import { presentExtraction } from '@/lib/extraction/present';
import { readDocument } from '@/lib/server/decisions/read-document';
import { readDecisionFile } from '@/lib/server/decisions/read-file';
import { publicRoute } from '@/lib/server/platform/http/public';

export const POST = publicRoute(async ({ request }) =>
  presentExtraction(await readDocument(await readDecisionFile(request))),
);
