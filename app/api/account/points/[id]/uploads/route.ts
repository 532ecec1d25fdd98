import { privateRoute } from '@/lib/server/http/private';
import { uploadOwnReadings } from '@/lib/server/portal/edit-readings';

export const POST = privateRoute('customer', ({ actor, params, request }) =>
  uploadOwnReadings(actor, params.id, request),
);
