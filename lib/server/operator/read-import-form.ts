import { z } from 'zod';
import { parseInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { sheetsOf } from '@/lib/operator/import/cells';
import { mappingSchema } from '@/lib/operator/import/mapping';
import { IMPORT_LIMITS, readPointSheet, type PointSheet } from '@/lib/operator/import/sheet';
import { db } from '../platform/db';
import { filesOf, jsonField, readForm } from '../platform/http/body';
import type { Staff } from '../platform/identity/actor';
import { openSpreadsheet } from '../readings/reader-pool';
import { loadMapping } from './import-points';

const importOptionsSchema = z.object({ mapping: mappingSchema.optional() });

/** A form of one `file`; to apply it, the `token` of its preview; and to be asked about its columns, a `mapping`. */
export async function readImportForm(request: Request, actor: Staff): Promise<{ sheet: PointSheet; token?: string }> {
  const form = await readForm(request, IMPORT_LIMITS.megabytes);
  const [file, ...others] = filesOf(form);
  if (!file || others.length > 0) refuse(msg('operator.import.oneFile'), 'file');
  const cells = await openSpreadsheet(file);
  const token = form.get('token');
  const { mapping } = parseInput(importOptionsSchema, { mapping: await jsonField(form, 'mapping') });
  const reading = { mapping: { ...(await loadMapping(db, actor)), ...mapping }, asking: mapping !== undefined };
  return { sheet: readPointSheet(sheetsOf(cells), reading), token: typeof token === 'string' ? token : undefined };
}
