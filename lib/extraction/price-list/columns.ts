import { UNIT, unitsIn, type Amount } from './amounts';
import { COLUMN_NAMES } from './meaning';
import type { Cell, Row } from './rows';
import { codesIn } from './scope';

const overlap = (a: Cell, b: Cell): number => Math.min(a.to, b.to) - Math.max(a.from, b.from);

/** A merged cell of a grid is written once, in the first of its columns. */
function inGrid(header: Row, below: Row[], cell: Cell): Cell | undefined {
  const exact = header.cells.find(({ from }) => from === cell.from);
  const left = header.cells.findLast(({ from }) => from < cell.from);
  const isUnder = (column: number): boolean => below.some((row) => row.cells.some(({ from }) => from === column));
  return exact ?? (left && left.from > 0 && isUnder(left.from) && isUnder(cell.from) ? left : undefined);
}

const counted = (header: Row, row: Row, cell: Cell): Cell | undefined =>
  header.cells.length === row.cells.length ? header.cells[row.cells.indexOf(cell)] : undefined;

function byPlace(header: Row, row: Row, cell: Cell): Cell | undefined {
  const [best] = header.cells.toSorted((a, b) => overlap(b, cell) - overlap(a, cell));
  if (!best || overlap(best, cell) > 0) return best;
  // A heading flush left over figures flush right.
  return row.cells.every((other) => overlap(best, other) <= overlap(best, cell)) ? best : undefined;
}

/** Its cells follow each other at one distance, so where they stand says nothing of their columns. */
function isPoured(rows: Row[]): boolean {
  const gaps = rows.flatMap(({ cells }) => cells.slice(1).map(({ from }, index) => from - (cells[index]?.to ?? 0)));
  const least = Math.min(...gaps);
  // An empty cell doubles a gap.
  return gaps.length > 1 && gaps.filter((gap) => gap <= least * 1.15).length >= gaps.length * 0.75;
}

const BAND = String.raw`(?:[vj]t(?:\/[vj]t)?|nt)`;

function byUnits(heading: string): string[] {
  const bandsFollow = new RegExp(`${BAND}$`).test(heading);
  const columns =
    heading.match(new RegExp(String.raw`.*?${UNIT}[\])]?${bandsFollow ? `(?: ${BAND})?` : ''}`, 'g')) ?? [];
  const isNamed = (column: string): boolean =>
    /[a-z]{2}/.test(column.replace(new RegExp(UNIT), '')) || !/wh/.test(column);
  // Names in one line and units in the next leave all the names to the first unit.
  return columns.every(isNamed) && (columns[0]?.match(COLUMN_NAMES)?.length ?? 0) < columns.length ? columns : [];
}

function byNames(heading: string): string[] {
  const words = heading.replace(new RegExp(UNIT, 'g'), '');
  const starts = [...words.matchAll(COLUMN_NAMES)]
    .filter(({ index }) => !/(?:\bza|\bvo?|distribuci[au]) $/.test(words.slice(0, index)))
    .map(({ index }) => index);
  const units = heading.match(new RegExp(UNIT, 'g')) ?? [];
  const unitOf = (index: number): string | undefined => (units.length === starts.length ? units[index] : '');
  return starts.map((start, index) => `${words.slice(start, starts[index + 1])} ${unitOf(index)}`);
}

/** The ways to cut a heading that has become one run of words into its columns. */
const CUTS: ((heading: string) => string[])[] = [
  (heading) => heading.match(/\b(?:bez|s|vratane) dph/g) ?? [],
  (heading) => heading.match(/(?<![\d/.])20\d\d(?![\d/])/g) ?? [],
  (heading) => codesIn(heading).map((code) => code.toLowerCase()),
  byUnits,
  byNames,
];

function inRun({ index, length }: NonNullable<Amount['run']>, headers: Row[]): string[] | undefined {
  // A heading may have more lines above its last, or none.
  for (let lines = 1; lines <= headers.length; lines++) {
    const heading = headers.slice(-lines).map(({ text }) => text);
    for (const [at, cut] of CUTS.entries()) {
      const columns = at < 3 && lines > 1 ? [] : cut(heading.join(' ').slice(0, 1500));
      // A rate with one band leaves the last cell empty.
      const fits = columns.length === length || (columns.length === length + 1 && /\bnt\b/.test(columns.at(-1) ?? ''));
      if (fits) return columns.slice(index, index + 1);
    }
  }
  return undefined;
}

/** Where a cell stands among the figures and dashes that end its row. */
function runOf({ cells }: Row, cell: Cell): Amount['run'] {
  const run = cells.slice(cells.findLastIndex(({ text }) => !/^(?:[\d ]+[,.]\d+|[-x])$/.test(text)) + 1);
  return run.includes(cell) ? { index: run.indexOf(cell), length: run.length } : undefined;
}

/** What the headings say of an amount's column, from the lowest heading up. `undefined`: its column cannot be told. */
export function headingsOf({ row, cell, run }: Amount, headers: Row[]): string[] | undefined {
  const [first] = row.cells;
  if (run) return inRun(run, headers) ?? (cell.text.match(/\d[.,]\d/g)?.length === 1 ? [] : undefined);
  if (row.cells.length === 1 && first?.from === 0) return [];
  // A title above the table is no heading of the column below it.
  const top = headers.findIndex(({ cells }) => cells.length > 1);
  const table = (top < 0 ? headers.filter(({ text }) => unitsIn(text).length > 0) : headers.slice(top)).filter(
    ({ cells }) => cells.length > 1 || (cells[0]?.from ?? 0) >= (first?.to ?? 0),
  );
  // Spaces that were typed by hand do not line up, but a full row under full headings can be counted off.
  const isFull =
    row.cells.length > 2 &&
    table.every((header) => counted(header, row, cell) && (header.cells[0]?.from ?? 0) <= (first?.to ?? 0));
  if (isFull && !row.isGrid) return table.flatMap((header) => counted(header, row, cell)?.text ?? []).reverse();
  if (!row.isGrid && table.length > 0 && isPoured([...table, row])) {
    const place = runOf(row, cell);
    return place ? (inRun(place, table) ?? (place.length === 1 ? [] : undefined)) : [];
  }
  return table
    .map((header, index) => {
      if (header.isGrid !== row.isGrid) return counted(header, row, cell);
      return row.isGrid ? inGrid(header, table.slice(index + 1), cell) : byPlace(header, row, cell);
    })
    .flatMap((heading) => heading?.text ?? [])
    .reverse();
}
