import { getMultipartBoundary, parseMultipart, type MultipartPart } from '@remix-run/multipart-parser';

/** As much of a `File` as the server reads. Its buffer is shared between callers, who must not write to it. */
export type Upload = Pick<File, 'name' | 'size' | 'arrayBuffer' | 'text'>;

export interface Form {
  get(name: string): string | Upload | null;
  getAll(name: string): (string | Upload)[];
}

/** The only escapes that browsers write in a file's name. */
const unescaped = (name: string): string => name.replace(/%(0A|0D|22)/gi, decodeURIComponent);

function entryOf(part: MultipartPart): [string, string | Upload] {
  const { name, filename, arrayBuffer, size } = part;
  // The two parsers disagree on a backslash, and only the platform's decodes base64.
  const { 'content-disposition': disposition = '', 'content-transfer-encoding': encoding } = part.headers;
  if (name === undefined || disposition.includes('\\') || encoding === 'base64') throw new Error('An unusual part');
  const text = (): string => new TextDecoder().decode(arrayBuffer);
  if (filename === undefined) return [name, text()];
  return [name, { name: unescaped(filename), size, arrayBuffer: async () => arrayBuffer, text: async () => text() }];
}

/**
 * The platform's parser copies each file six times, and collecting the copies costs more than reading the file. It is
 * left with what the quick one refuses, such as a file's name in a legacy encoding, and has the last word on it.
 */
export async function parseForm(chunks: Uint8Array<ArrayBuffer>[], type: string): Promise<Form> {
  try {
    const options = { boundary: getMultipartBoundary(type) ?? '', maxFileSize: Infinity };
    const entries = Array.from(parseMultipart(chunks, options), entryOf);
    const getAll: Form['getAll'] = (name) => entries.flatMap(([own, value]) => (own === name ? value : []));
    return { getAll, get: (name) => getAll(name)[0] ?? null };
  } catch {
    return new Response(new Blob(chunks), { headers: { 'content-type': type } }).formData();
  }
}
