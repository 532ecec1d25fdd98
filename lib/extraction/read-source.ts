import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { decodeText } from '@/lib/readings/file/decode';
import { SOURCE_LIMITS } from './limits';
import { linesOfPages, type Extent, type Line, type TextItem } from './pdf-lines';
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

async function readPdf(bytes: Uint8Array): Promise<Line[]> {
  const pages = await readPages(bytes).catch((error: unknown) => {
    const locked = error instanceof Error && error.name === 'PasswordException';
    return refuse(msg(locked ? 'extraction.refusal.locked' : 'extraction.refusal.damaged'), FIELD);
  });
  const lines = linesOfPages(pages ?? tooLong());
  const text = lines.map((line) => line.text).join('\n');
  const isScant = (text.match(/\p{L}/gu)?.length ?? 0) < LEAST_LETTERS && !/€|\beur\b/i.test(text);
  return isScant ? refuse(msg('extraction.refusal.scan'), FIELD) : lines;
}

export interface Printed {
  lines: string[];
  /** Of a PDF: where each line's cells stand. */
  extents?: Extent[][];
}

/** The lines of a PDF or a text file. */
export async function readPrinted(bytes: Uint8Array): Promise<Printed> {
  if (bytes.length > SOURCE_LIMITS.megabytes * 2 ** 20)
    refuse(msg('extraction.refusal.tooBig', { megabytes: SOURCE_LIMITS.megabytes }), FIELD, 413);
  const isPdf = new TextDecoder('latin1').decode(bytes.subarray(0, 1024)).includes('%PDF-');
  const ofPdf = isPdf ? await readPdf(bytes) : undefined;
  const text =
    ofPdf?.map((line) => line.text).join('\n') ?? decodeText(bytes) ?? refuse(msg('extraction.refusal.notText'), FIELD);
  if (!text.trim()) refuse(msg('extraction.refusal.empty'), FIELD);
  if (text.length > SOURCE_LIMITS.characters) tooLong();
  // PostgreSQL stores neither NUL nor half a surrogate pair.
  const lines = splitLines(text.toWellFormed()).map((line) => line.replace(/[^\P{Cc}\t]/gu, ''));
  return lines.length > SOURCE_LIMITS.lines ? tooLong() : { lines, extents: ofPdf?.map(({ cells }) => cells) };
}

export async function readSource(bytes: Uint8Array): Promise<string[]> {
  return (await readPrinted(bytes)).lines;
}
