import { z } from 'zod';
import { msg } from '@/lib/i18n/message';
import { complain } from './input';

export const idInput = z.uuid();

export const emailInput = z.string().trim().toLowerCase().max(254).pipe(z.email());

/** Older numbers have six digits and are padded. The check digit is not tested, as some issued numbers fail it. */
export const icoInput = z
  .string()
  .max(20)
  .transform((text) => text.replace(/\s/g, ''))
  .superRefine((text, context) => {
    if (!/^\d{6,8}$/.test(text)) complain(context, msg('server.notIco'));
  })
  .transform((text) => text.padStart(8, '0'));

/** A form's field that may be left empty, read as null, which is what its column holds. */
export function blankable<Output>(
  schema: z.ZodType<Output, string>,
): z.ZodType<Output | null, string | null | undefined> {
  return z
    .string()
    .nullish()
    .transform((text) => (text?.trim() ? text : null))
    .pipe(schema.nullable());
}

export const rowInput = z.strictObject({ id: idInput });
