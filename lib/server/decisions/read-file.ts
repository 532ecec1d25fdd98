import { refuse } from '@/lib/core/refusal';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import { msg } from '@/lib/i18n/message';
import { filesOf, readForm } from '../platform/http/body';
import type { Upload } from '../platform/http/form';

/** The one file of an upload. */
export async function readDecisionFile(request: Request): Promise<Upload> {
  const [file, ...others] = filesOf(await readForm(request, SOURCE_LIMITS.megabytes));
  return file && others.length === 0 ? file : refuse(msg('extraction.refusal.oneFile'), 'file');
}
