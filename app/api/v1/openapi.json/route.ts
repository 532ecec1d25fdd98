import { openApiDocument } from '@/lib/server/http/openapi';
import { publicRoute } from '@/lib/server/http/public';

export const GET = publicRoute(async () => Response.json(openApiDocument()));
