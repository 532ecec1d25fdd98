import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { decodeText } from '@/lib/readings/file/decode';
import { SOURCE_LIMITS } from './limits';
import { linesOfPages, type TextItem } from './pdf-lines';
import { splitLines } from './source';

const FIELD = 'file';
/** A scan may still carry a stamp or a page number as text. */
const LEAST_LETTERS = 200;

const tooLong = (): never => refuse(msg('extraction.refusal.tooLong', { pages: SOURCE_LIMITS.pages }), FIELD, 413);

async function readPages(bytes: Uint8Array): Promise<TextItem[][] | undefined> {
  const { getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages: TextItem[][] = [];
  let characters = 0;
  if (pdf.numPages > SOURCE_LIMITS.pages) return undefined;
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const texts = items.filter((item) => 'str' in item);
    characters += texts.reduce((total, { str }) => total + str.length, 0);
    if (characters > SOURCE_LIMITS.characters) return undefined;
    pages.push(
      texts.map(({ str, width, transform: [, , skew, scale, x, y] }) => ({
        // A tab has no glyph, and comes back as a control character.
        str: str.replace(/\p{Cc}/gu, '\t'),
        x,
        y,
        width,
        fontSize: Math.hypot(skew, scale),
      })),
    );
  }
  return pages;
}

async function readPdf(bytes: Uint8Array): Promise<string> {
  const pages = await readPages(bytes).catch((error: unknown) => {
    const locked = error instanceof Error && error.name === 'PasswordException';
    return refuse(msg(locked ? 'extraction.refusal.locked' : 'extraction.refusal.damaged'), FIELD);
  });
  const text = linesOfPages(pages ?? tooLong()).join('\n');
  if ((text.match(/\p{L}/gu)?.length ?? 0) < LEAST_LETTERS) refuse(msg('extraction.refusal.scan'), FIELD);
  return text;
}

/** The lines of a decision's PDF or text file. */
export async function readSource(bytes: Uint8Array): Promise<string[]> {
  if (bytes.length > SOURCE_LIMITS.megabytes * 2 ** 20)
    refuse(msg('extraction.refusal.tooBig', { megabytes: SOURCE_LIMITS.megabytes }), FIELD, 413);
  const isPdf = new TextDecoder('latin1').decode(bytes.subarray(0, 1024)).includes('%PDF-');
  const text = isPdf ? await readPdf(bytes) : (decodeText(bytes) ?? refuse(msg('extraction.refusal.notText'), FIELD));
  if (!text.trim()) refuse(msg('extraction.refusal.empty'), FIELD);
  if (text.length > SOURCE_LIMITS.characters) tooLong();
  // PostgreSQL stores neither NUL nor half a surrogate pair.
  const lines = splitLines(text.toWellFormed()).map((line) => line.replace(/[^\P{Cc}\t]/gu, ''));
  return lines.length > SOURCE_LIMITS.lines ? tooLong() : lines;
}
