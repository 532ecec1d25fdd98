import { parseInput } from '@/lib/core/input';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { readJson } from '@/lib/server/platform/http/body';
import { publicRoute } from '@/lib/server/platform/http/public';
import { checkRequest } from '@/lib/server/pricing/check-request';

export const POST = publicRoute(async ({ request }) => {
  const { bill, ...check } = await checkRequest(parseInput(checkRequestSchema, await readJson(request)));
  return { ...check, notes: bill.notes };
});
