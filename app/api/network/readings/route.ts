import { privateRoute } from '@/lib/server/platform/http/private';
import { storeBulkReadings } from '@/lib/server/operator/store-bulk-readings';

export const POST = privateRoute('staff', ({ actor, request }) => storeBulkReadings(actor, request));
