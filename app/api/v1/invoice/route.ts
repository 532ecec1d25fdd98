import { publicRoute } from '@/lib/server/platform/http/public';
import { readInvoice } from '@/lib/server/support/read-invoice';

export const POST = publicRoute(({ request }) => readInvoice(request));
