import { privateRoute } from '@/lib/server/http/private';
import { storeBulkReadings } from '@/lib/server/network/store-bulk-readings';

export const POST = privateRoute('staff', ({ actor, request }) => storeBulkReadings(actor, request));
