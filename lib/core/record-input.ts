import type { z } from 'zod';
import { msg } from '@/lib/i18n/message';
import { complain } from './input';

/** Zod has no limit on the size of a record. */
export function atMostKeys<Schema extends z.ZodType<object>>(limit: number, record: Schema): Schema {
  return record
    .superRefine((entries, context) => {
      if (Object.keys(entries).length > limit) complain(context, msg('input.tooMany', { limit }));
    })
    .meta({ maxProperties: limit });
}
