import { privateRoute } from '@/lib/server/http/private';
import { uploadPointReadings } from '@/lib/server/network/edit-point-data';

export const POST = privateRoute('staff', ({ actor, params, request }) =>
  uploadPointReadings(actor, params.id, request),
);
