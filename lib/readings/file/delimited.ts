import { TableBuilder, tableOfRows, refuseSize, type Table } from './table';
import { LIMITS } from '../limits';

const NEW_LINE = 10;
const QUOTE = 34;
const EQUALS = 61;
const LONGEST_QUOTED = 2000;
const SNIFFED = 16_384;
const LINE_END = /\r\n?|\n/;
const DATED = /\d[./-] ?\d{1,2}[./-] ?\d\d|\d:\d\d/;
const ONE_NUMBER = /^[-+\d\s.]+(,\d+)?\s*$/;
/** A Unix time and a whole number, or a header of two names: either way the comma is no decimal mark. */
const TWO_CELLS =
  /^1\d{9}(\d{3})?,\d|^"?(time|date|month|year|day|mesiac|m[eě]s[ií]c|rok|de[nň]|obdob|d[aá]tum)[^,\n]{0,20},[^,\n]+$/im;
const TIME_THEN_NUMBER = /(\d:\d\d[\w:+]*|^\s*[\d./-]{7,10}) +-?\d+([.,]\d+)?( |$)/;

/** A space stands for runs of spaces, a line end for a file with one column. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, SNIFFED)
    .split(LINE_END)
    .map((line) => line.slice(0, 300).replace(/"[^"]*"/g, (quoted) => quoted.replace(/[\t;|,]/g, '_')))
    .filter((line) => /\d/.test(line));
  const dated = lines.filter((line) => DATED.test(line));
  const data = dated.length >= lines.length / 2 ? dated : lines;
  const most = (test: (line: string) => boolean): boolean => data.filter(test).length >= data.length / 2;
  const found = [';', '\t', '|'].find((separator) => most((line) => line.includes(separator)));
  if (found) return found;
  if (most((line) => TIME_THEN_NUMBER.test(line))) return ' ';
  return most((line) => ONE_NUMBER.test(line)) && !TWO_CELLS.test(text.slice(0, SNIFFED)) ? '\n' : ',';
}

/** The closing quote of a cell, or -1 if the quote at `open` is only a character of the cell. */
function closingQuote(text: string, open: number, separator: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0 && at < open + LONGEST_QUOTED; at = text.indexOf('"', at + 2)) {
    if (text.charCodeAt(at + 1) === QUOTE) continue;
    let next = at + 1;
    while (text.charCodeAt(next) === 32) next++;
    const code = text.charCodeAt(next);
    return next === text.length || code === separator || code === NEW_LINE || code === 13 ? at : -1;
  }
  return -1;
}

/** The place of `what` from `from` on, or the text's end. */
function find(text: string, what: string, from: number): number {
  const at = text.indexOf(what, from);
  return at < 0 ? text.length : at;
}

/** A line without quotes. */
function addPlain(builder: TableBuilder, text: string, from: number, to: number, separator: number): void {
  for (let at = from; at < to; at++)
    if (text.charCodeAt(at) === separator) {
      builder.add(from, at);
      from = at + 1;
    }
  builder.add(from, to);
}

/** A row whose quoted cells may hold separators and line ends. Returns where it ends. */
function addQuoted(builder: TableBuilder, text: string, at: number, separator: number): number {
  const codeAt = (place: number): number => (place < text.length ? text.charCodeAt(place) : NEW_LINE);
  for (; ; at++) {
    while (codeAt(at) === 32) at++;
    const from = at;
    // Exports write ="1.2." so that a spreadsheet keeps it as text.
    const open = codeAt(at) === EQUALS ? at + 1 : at;
    const close = codeAt(open) === QUOTE ? closingQuote(text, open, separator) : -1;
    for (at = Math.max(from, close); codeAt(at) !== separator && codeAt(at) !== NEW_LINE;) at++;
    if (close < 0) builder.add(from, at);
    else builder.add(open + 1, close);
    if (codeAt(at) === NEW_LINE) return at;
  }
}

function addRows(builder: TableBuilder, text: string, separator: number): void {
  for (let at = 0, quote = -1; at <= text.length;) {
    let end = find(text, '\n', at);
    if (quote < at) quote = find(text, '"', at);
    if (quote < end) end = addQuoted(builder, text, at, separator);
    else addPlain(builder, text, at, end, separator);
    builder.endRow();
    at = end + 1;
  }
}

function split(source: string, separator: string): Table {
  // With one kind of line end, the engine's own search finds each of them. A CR before it is trimmed as padding.
  const text = /\r[^\n]/.test(`${source.slice(0, SNIFFED)}\n${source.slice(-SNIFFED)}`)
    ? source.replace(/\r+\n|\r/g, '\n')
    : source;
  const builder = new TableBuilder(text);
  addRows(builder, text, separator.charCodeAt(0));
  return builder.build(separator);
}

/** Columns set apart by spaces. A header that does not fall into as many cells as the data stays one title. */
function splitAtSpaces(text: string): Table {
  const lines = text.split(LINE_END, LIMITS.rows + 1).map((line) => line.trim());
  if (lines.length > LIMITS.rows) refuseSize();
  const cellsOf = (line: string): string[] => line.split(/ +(?![ [(]|\d\d?:\d\d)/, LIMITS.columns + 1);
  const width = cellsOf(lines.find((line) => TIME_THEN_NUMBER.test(line.slice(0, 300))) ?? '').length;
  const rows = lines.map((line) => {
    if (/^\d/.test(line)) return cellsOf(line);
    return [line.split(/ {2,}/, LIMITS.columns), cellsOf(line)].find((cells) => cells.length === width) ?? [line];
  });
  return tableOfRows(rows, ' ');
}

/** A CSV that a spreadsheet opened into one column and saved so; none if the table has more. */
export function splitAgain(table: Table): Table | undefined {
  const lines: string[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    if (table.width(row) > 1) return undefined;
    const place = table.place(row, 0);
    lines.push(table.text.slice(table.bounds[place], table.bounds[place + 1]).replaceAll('""', '"'));
  }
  return readDelimited(lines.join('\n'));
}

/** CSV, TSV and their like, with whatever separator and line ends the text turns out to have. */
export function readDelimited(text: string): Table {
  const separator = separatorOf(text);
  return separator === ' ' ? splitAtSpaces(text) : split(text, separator);
}
