import { privateRoute } from '@/lib/server/platform/http/private';
import { readComparisonForm, saveComparison } from '@/lib/server/account/save-comparison';

export const POST = privateRoute('customer', async ({ actor, request }) =>
  saveComparison(actor, await readComparisonForm(request)),
);
