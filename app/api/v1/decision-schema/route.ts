import { publicRoute } from '@/lib/server/platform/http/public';
import { decisionJsonSchema } from '@/lib/tariff/draft-schema';

export const GET = publicRoute(async () =>
  Response.json(decisionJsonSchema(), { headers: { 'content-type': 'application/schema+json' } }),
);
