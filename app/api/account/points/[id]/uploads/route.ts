import { privateRoute } from '@/lib/server/platform/http/private';
import { uploadOwnReadings } from '@/lib/server/account/edit-readings';

export const POST = privateRoute('customer', ({ actor, params, request }) =>
  uploadOwnReadings(actor, params.id, request),
);
