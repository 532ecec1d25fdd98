import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { LIMITS, MEGABYTE } from '@/lib/readings/limits';
import { parseForm, type Form, type Upload } from './form';

const JSON_LIMIT_MB = 2;
const UPLOAD_LIMIT_MB = LIMITS.uploadBytes / MEGABYTE;
/** Room for a form's boundaries and fields beside files of the full size. */
const FORM_OVERHEAD = JSON_LIMIT_MB * MEGABYTE;

/** A declared length is refused at once; an undeclared one as soon as it passes the limit. */
async function readBytes(request: Request, limitMb: number, overhead = 0): Promise<Uint8Array<ArrayBuffer>[]> {
  const limit = limitMb * MEGABYTE + overhead;
  const tooLarge = (): never => refuse(msg('server.bodyTooLarge', { limit: limitMb }), undefined, 413);
  if (Number(request.headers.get('content-length')) > limit) tooLarge();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = request.body?.getReader();
  for (let size = 0; reader;) {
    const { value } = await reader.read().catch(() => refuse(msg('server.bodyCutShort'), undefined, 400));
    if (!value) break;
    size += value.length;
    if (size > limit) tooLarge();
    chunks.push(value);
  }
  return chunks;
}

function parseJson(text: string, field?: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    return refuse(position ? msg('server.notJsonAt', { position }) : msg('server.notJson'), field, 400);
  }
}

export function isMultipart(request: Request): boolean {
  return /^multipart\/form-data/i.test(request.headers.get('content-type') ?? '');
}

export async function readJson(request: Request): Promise<unknown> {
  if (isMultipart(request)) refuse(msg('server.jsonExpected'), undefined, 415);
  return parseJson(new TextDecoder().decode(Buffer.concat(await readBytes(request, JSON_LIMIT_MB))));
}

export async function readForm(request: Request, limitMb: number = UPLOAD_LIMIT_MB): Promise<Form> {
  if (!isMultipart(request)) refuse(msg('server.formExpected'), 'file', 415);
  const body = await readBytes(request, limitMb, FORM_OVERHEAD);
  return parseForm(body, request.headers.get('content-type') ?? '').catch(() =>
    refuse(msg('server.brokenForm'), undefined, 400),
  );
}

/** A form field that holds JSON, sent as text or as a file; undefined when it is absent or empty. */
export async function jsonField(form: Pick<Form, 'get'>, field: string): Promise<unknown> {
  const value = form.get(field);
  if (!value) return undefined;
  if ((typeof value === 'string' ? value.length : value.size) > JSON_LIMIT_MB * MEGABYTE)
    refuse(msg('server.bodyTooLarge', { limit: JSON_LIMIT_MB }), field, 413);
  return parseJson(typeof value === 'string' ? value : await value.text(), field);
}

/** The form's `file` entries, at least one. Text sent in place of a file counts as one. */
export function filesOf(form: Form): Upload[] {
  const entries = form.getAll('file');
  if (entries.length === 0) refuse(msg('server.noFile'), 'file');
  return entries.map((entry) => (typeof entry === 'string' ? new File([entry], 'file') : entry));
}
