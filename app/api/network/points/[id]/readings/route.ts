import { privateRoute } from '@/lib/server/platform/http/private';
import { uploadPointReadings } from '@/lib/server/operator/edit-point-data';

export const POST = privateRoute('staff', ({ actor, params, request }) =>
  uploadPointReadings(actor, params.id, request),
);
