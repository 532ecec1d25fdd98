import { handOverBills } from '@/lib/server/billing/delivery/hand-over';
import { selectionIn } from '@/lib/server/billing/delivery/selection';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';

export const GET = privateRoute('staff', async ({ actor, query, locale }) => {
  const { name, type, body } = await handOverBills(actor, selectionIn(query), 'zip', locale);
  return fileResponse(name, type, body);
});
