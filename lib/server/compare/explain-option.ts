import { z } from 'zod';
import { textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { requestSchema } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import { AS_ENTERED, compareRequest } from './compare-request';

export const explainOptionInput = z.strictObject({ request: requestSchema, key: textInput(40) });

/** Every line of one option of a comparison. */
export async function explainOption({ request, key }: z.output<typeof explainOptionInput>): Promise<WholeBill> {
  const { options, asEntered } = await compareRequest(request);
  const bill = key === AS_ENTERED ? asEntered : options.find((option) => option.key === key);
  return bill && bill.total !== null ? bill : refuse(msg('compare.detail.gone'));
}
