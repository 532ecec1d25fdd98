import { privateRoute } from '@/lib/server/http/private';
import { readComparisonForm, saveComparison } from '@/lib/server/portal/save-comparison';

export const POST = privateRoute('customer', async ({ actor, request }) =>
  saveComparison(actor, await readComparisonForm(request)),
);
