import { readDecisionFile } from '@/lib/server/decisions/read-file';
import { readPrices } from '@/lib/server/own-prices/read-prices';
import { publicRoute } from '@/lib/server/platform/http/public';

export const POST = publicRoute(async ({ request }) => readPrices(await readDecisionFile(request)));
