/** š, ť and ž in either case. ISO 8859-2 has them here, where Windows-1250 has signs that no meter file uses. */
const ISO_LETTERS = new Set([0xa9, 0xab, 0xae, 0xb5, 0xb9, 0xbb]);
const SNIFFED = 4096;

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED);
  if (!head.includes(0)) return undefined;
  const zeros = (side: number): number => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 3 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function codePageOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, SNIFFED);
  const windows = head.some((byte) => byte >= 0x80 && byte < 0xa0);
  return !windows && head.some((byte) => ISO_LETTERS.has(byte)) ? 'iso-8859-2' : 'windows-1250';
}

/** UTF-8 with a stray byte, which read as a code page would lose every accented letter. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return true;
  const head = new TextDecoder().decode(bytes.subarray(0, SNIFFED), { stream: true });
  const count = (pattern: RegExp): number => head.match(pattern)?.length ?? 0;
  return count(/[\u00c0-\u017f]/g) > count(/\ufffd/g);
}

function decode(bytes: Uint8Array): string {
  try {
    const utf16 = utf16Of(bytes);
    const decoder = new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 });
    // As a stream, Node decodes UTF-8 several times as fast.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return new TextDecoder(isDamagedUtf8(bytes) ? 'utf-8' : codePageOf(bytes)).decode(bytes);
  }
}

/** The text of a file; none if it is not text. Digits are the same in all the code pages, so no value rests on the choice. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decode(bytes);
  const head = text.slice(0, SNIFFED);
  const controls = head.match(/[^\P{Cc}\t\r\n\x80-\x9f]/gu)?.length ?? 0;
  return controls > 1 + head.length / 50 ? undefined : text;
}
