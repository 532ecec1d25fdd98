import { z } from 'zod';
import { addressFields } from '@/lib/core/address';
import { blankable } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { customerSchema, operatorDetailsSchema } from './details';

// What the forms take for the two parties of a bill. `settleAddress` makes the stored line of the parts.

const address = { ...z.object(addressFields).partial().shape, address: blankable(textInput(300)).optional() };

export const sellerSchema = operatorDetailsSchema.extend({
  ...address,
  /** Commercial Code 3a: the legal form, the register and the entry's number. */
  registerEntry: blankable(textInput(300)),
  /** Decree 207/2023, 7(11): where the evaluation of quality standards is published. */
  qualityStandards: blankable(textInput(300)),
  vatPayer: z.boolean().default(true),
});
export type SellerDetails = z.output<typeof sellerSchema>;

export const buyerSchema = customerSchema.extend({
  ...address,
  household: z.boolean().optional(),
  mailBills: z.boolean().optional(),
});
