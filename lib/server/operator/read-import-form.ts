import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { sheetsOf } from '@/lib/operator/import/cells';
import { IMPORT_LIMITS, readPointSheet, type PointSheet } from '@/lib/operator/import/sheet';
import { filesOf, readForm } from '../platform/http/body';
import { readerPool } from '../readings/reader-pool';

/** A form of one `file` and, to apply it, the `token` of its preview. */
export async function readImportForm(request: Request): Promise<{ sheet: PointSheet; token?: string }> {
  const form = await readForm(request, IMPORT_LIMITS.megabytes);
  const [file, ...others] = filesOf(form);
  if (!file || others.length > 0) refuse(msg('operator.import.oneFile'), 'file');
  const cells = await readerPool().open({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  const token = form.get('token');
  return { sheet: readPointSheet(sheetsOf(cells)), token: typeof token === 'string' ? token : undefined };
}
