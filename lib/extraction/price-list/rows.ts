import Papa from 'papaparse';
import type { Extent } from '../pdf-lines';
import { fold } from '../source';

export interface Cell extends Extent {
  /** Folded, to match patterns against. */
  text: string;
}

export interface Row {
  /** From 1. */
  line: number;
  /** Only those that hold something. */
  cells: Cell[];
  /** The cells' extents count columns, not distances. */
  isGrid: boolean;
  text: string;
}

const tidy = (text: string): string =>
  fold(text.replace(/[\u00ad\ufeff¹²³⁴]/g, '').normalize('NFKC'))
    .replace(/[*#_"'`„“”]/g, '')
    .replace(/ +/g, ' ')
    .trim();

/** Cells that spaces or dotted leaders set apart, placed within `extent` by their characters. */
function spaced(text: string, { from, to }: Extent = { from: 0, to: text.length }): Cell[] {
  const at = (offset: number): number => from + ((to - from) * offset) / Math.max(1, text.length);
  const blanked = text.replace(/(?: ?\.){3,}|…+|[-_=─]{3,}/g, (leader) => ' '.repeat(leader.length));
  return [...blanked.matchAll(/\S+(?:\s\S+)*/g)].map(({ 0: words, index }) => ({
    text: tidy(words),
    from: at(index),
    to: at(index + words.length),
  }));
}

const split = (line: string, delimiter: string): string[] =>
  Papa.parse<string[]>(line, { delimiter, newline: '\n' }).data[0] ?? [];

/** A comma parts cells only where the numbers show that it is not their decimal sign. */
function csvTest(lines: string[]): (line: string) => boolean {
  const has = (cell: RegExp): boolean => lines.some((line) => cell.test(line));
  if (has(/,"[\d ]+,\d+[^"]*"/)) return (line) => !/\d,\d/.test(line.replace(/"[^"]*"/g, '""'));
  const withPoints = has(/,"?\d+\.\d+(?:"|,|$| ?(?:€|EUR))|, \d+\.\d+, \d+\.\d+/);
  return () => withPoints;
}

function gridOf(line: string, isCsv: (line: string) => boolean): string[] | undefined {
  if (line.includes('\t')) return line.split('\t');
  if (/[|│]/.test(line)) return line.replace(/^\s*[|│]/, '').split(/[|│]/);
  if (line.includes(',') && isCsv(line)) return split(line, ',');
  // In a sentence a semicolon has a space after it.
  return /;(?! \p{L})/u.test(line) ? split(line, ';') : undefined;
}

/** A line that breaks inside a code or a unit, or before what its price is for, with the words that complete it. */
function runOn(line: string, next: string): string {
  if (/\d[,.]\d|\t/.test(next)) return line;
  if (/[\w€][-/]$/.test(line.slice(-2))) return line + next;
  return line.trimEnd().endsWith(' za') && /\d[,.]\d/.test(line) ? `${line.trimEnd()} ${next}` : line;
}

/** The lines of a text as rows of cells. A PDF also tells where on its page each tab-separated cell stands. */
export function rowsOf(lines: string[], extents: Extent[][] = []): Row[] {
  const isCsv = csvTest(lines);
  return lines.map((line, index) => {
    const printed = runOn(line, lines[index + 1] ?? '');
    const [parts, places] = [printed.split('\t'), extents[index]];
    const placed = places?.length === parts.length && !/[|│]/.test(printed);
    const grid = placed ? undefined : gridOf(printed, isCsv);
    const all = grid
      ? grid.map((text, column) => ({
          text: tidy(text.replace(/(?: ?\.){3,}|…+/g, ' ')),
          from: column,
          to: column + 1,
        }))
      : parts.flatMap((part, at) => spaced(part, places?.[at]));
    const cells = all.filter(({ text }) => text && !/^[-:+= ]{3,}$/.test(text));
    return { line: index + 1, cells, isGrid: Boolean(grid), text: cells.map(({ text }) => text).join(' ') };
  });
}
