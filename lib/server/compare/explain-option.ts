import { z } from 'zod';
import { gapsOf, type Gap } from '@/lib/compare/gaps';
import { pinSchema } from '@/lib/compare/view-schema';
import { textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { requestSchema } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import { AS_ENTERED } from './compare-prices';
import { compareRequest } from './compare-request';
import { pricePin } from './price-pins';

export const explainOptionInput = z.strictObject({
  request: requestSchema,
  key: textInput(60),
  pin: pinSchema.optional(),
});

export type ExplainedBill = WholeBill & { gaps: Gap[] };

async function billOf({ request, key, pin }: z.output<typeof explainOptionInput>): Promise<WholeBill> {
  if (pin) return (await pricePin(request, pin)).bill;
  const { options, asEntered } = await compareRequest(request);
  const bill = key === AS_ENTERED ? asEntered : options.find((option) => option.key === key);
  return bill && bill.total !== null ? bill : refuse(msg('compare.detail.gone'));
}

/** Every line of one option of a comparison, or of a pinned set-up, and why a charge has none. */
export async function explainOption(input: z.output<typeof explainOptionInput>): Promise<ExplainedBill> {
  const bill = await billOf(input);
  return { ...bill, gaps: gapsOf(bill) };
}
