/** Letters that scans put in place of Slovak ones, and the signs that have several forms. */
const LOOK_ALIKES: Record<string, string> = Object.fromEntries(
  ['¢c', 'аa', 'еe', 'кk', 'лl', 'мm', 'оo', 'рp', 'сc', 'тt', 'уu', 'хx', 'ыy', '×x', '–-', '—-', '−-', '‑-'].map(
    (pair) => [...pair],
  ),
);

/** Lower case without accents, character for character, so that an offset means the same in both. */
export function fold(text: string): string {
  return text
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    .replace(/[^ -~]/g, (sign) =>
      /\s/.test(sign) ? ' ' : (LOOK_ALIKES[sign] ?? sign.toLowerCase().normalize('NFD').charAt(0)),
    );
}

const PAGE_NUMBER = /^(?:strana \d+(?: ?(?:z|\/) ?\d+)?|- ?\d+ ?-|\d{1,3} ?\/ ?\d{1,3})$/i;

/** Without markup and dotted leaders; a tab stands wherever one cell ends and another begins. */
function tidy(line: string): string {
  const tidied = line
    .normalize('NFC')
    .replace(/<\/?[a-z]{1,6} ?\/?>/g, (tag) => (tag.startsWith('<br') ? ' ' : ''))
    .replace(/[*#$\\'’`{}\u00ad\ufeff]/g, '')
    .replace(/[^\S\t]/g, ' ')
    .replace(/(?: ?\.){3,}|…+|[-_]{3,}|\|/g, '\t')
    .replace(/\s{2,}/g, '\t')
    .trim();
  return PAGE_NUMBER.test(tidied) ? '' : tidied;
}

/**
 * A decision's text as one flow of words, so that nothing depends on where its lines wrap.
 * Every offset still leads back to its line.
 */
export class Source {
  /** As printed, with a line break, tab or space between words. */
  readonly printed: string;
  /** `printed`, folded and with spaces only: what patterns are matched against. */
  readonly text: string;
  /** Where each line begins. */
  readonly starts: number[] = [];
  /** Offsets of the figures that the draft has taken. */
  readonly taken = new Set<number>();

  constructor(readonly lines: string[]) {
    const parts: string[] = [];
    let length = 0;
    const tidied = lines.map(tidy);
    for (const [index, line] of tidied.entries()) {
      this.starts.push(length);
      const isPageNumber = /^\d{1,2}$/.test(line) && !tidied[index - 1] && !tidied[index + 1];
      if (!line || isPageNumber) continue;
      // A line that ends inside a word, a code or a unit runs on without a gap.
      const part = /\p{Ll}{2}-$/u.test(line) ? line.slice(0, -1) : /[\w€][-/]$/.test(line) ? line : `${line}\n`;
      parts.push(part);
      length += part.length;
    }
    this.printed = parts.join('');
    this.text = fold(this.printed);
  }

  /** Lines count from 1. */
  lineAt(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return Math.max(low, 1);
  }

  /** The offsets at which a line with words on it begins. */
  lineStarts(from: number, to: number): number[] {
    return [...new Set(this.starts)].filter(
      (start) => start >= from && start < to && (this.printed[start - 1] ?? '\n') === '\n',
    );
  }

  /** The folded text that ends at `offset`. */
  before(offset: number, length: number): string {
    return this.text.slice(Math.max(0, offset - length), offset);
  }

  /** Where the reasons begin; the operative part lies before. */
  reasonsAt(): number {
    return /^[^\p{L}\n]{0,6}O ?d ?\S ?v ?o ?d ?n ?e ?n ?i ?e ?:?$/imu.exec(this.printed)?.index ?? this.text.length;
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n\r\f]/);
}
