import { parseInput } from '@/lib/core/input';
import { readJson } from '@/lib/server/platform/http/body';
import { publicRoute } from '@/lib/server/platform/http/public';
import { explainRequests, explainRequestSchema } from '@/lib/server/pricing/explain-requests';

export const POST = publicRoute(async ({ request }) =>
  explainRequests(parseInput(explainRequestSchema, await readJson(request))),
);
