import { z } from 'zod';
import { idInput } from '@/lib/core/form-input';
import { parseInput } from '@/lib/core/input';
import { meterReadingSchema } from '@/lib/points/meters';
import { filesOf, jsonField, readForm } from '../platform/http/body';
import { readUploads } from '../readings/read-uploads';
import { CONFLICT_CHOICES, type NewUpload } from './store-readings';

// What `ReadingsManager` sends. `id` is the point's.
export const undoUploadInput = z.strictObject({ id: idInput, uploadId: idInput });
export const addReadingInput = meterReadingSchema.extend({ id: idInput });
export const removeReadingInput = addReadingInput.pick({ id: true, day: true });

const choiceSchema = z.object({ onConflict: z.enum(CONFLICT_CHOICES).nullable() });

/** A form of `file`s, their `options` and `onConflict`, as `storeReadings` takes it. */
export async function readUploadForm(request: Request): Promise<Pick<NewUpload, 'name' | 'data' | 'onConflict'>> {
  const form = await readForm(request);
  const { onConflict } = parseInput(choiceSchema, { onConflict: form.get('onConflict') });
  const files = filesOf(form);
  const data = await readUploads(files, await jsonField(form, 'options'));
  return { name: files.map(({ name }) => name).join(', '), data, onConflict: onConflict ?? undefined };
}
