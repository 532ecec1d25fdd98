import { openApiDocument } from '@/lib/server/wiring/openapi';
import { publicRoute } from '@/lib/server/platform/http/public';

export const GET = publicRoute(async () => Response.json(openApiDocument()));
