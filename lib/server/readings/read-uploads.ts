import { z } from 'zod';
import { parseInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { readingsOf, type Examination } from '@/lib/readings/examination';
import { LIMITS, MEGABYTE } from '@/lib/readings/limits';
import { readOptionsSchema, type ReadOptions } from '@/lib/readings/options';
import type { Reading } from '@/lib/readings/reading';
import type { Upload } from '../platform/http/form';
import { namedBytes, readersFor } from './reader-pool';

const fieldSchema = z.object({ options: readOptionsSchema.nullish() });

/** `options` is the parsed JSON of a form's field of that name. */
export function parseReadOptions(options: unknown): ReadOptions {
  return parseInput(fieldSchema, { options }).options ?? {};
}

/** How far the files can be read. It refuses only what exceeds the limits; the rest is in the answer. */
export async function examineUploads(uploads: Upload[], options: ReadOptions, several = false): Promise<Examination> {
  if (uploads.length > LIMITS.files) refuse(msg('readings.refusal.tooManyFiles', { limit: LIMITS.files }), 'file', 413);
  if (uploads.reduce((total, { size }) => total + size, 0) > LIMITS.uploadBytes)
    refuse(msg('readings.refusal.uploadTooLarge', { megabytes: LIMITS.uploadBytes / MEGABYTE }), 'file', 413);
  const files = await Promise.all(uploads.map(namedBytes));
  return readersFor(files).run('examineFiles', files, options, several);
}

/** One offtake point's readings. What the files leave open is refused, naming the option that settles it. */
export async function readUploads(files: Upload[], options?: unknown): Promise<Reading & Pick<ReadOptions, 'ntHours'>> {
  const parsed = parseReadOptions(options);
  return { ...readingsOf(await examineUploads(files, parsed))[0], ntHours: parsed.ntHours };
}
