import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { Table } from '@/lib/readings/file/table';
import type { Sheet } from '@/lib/readings/file/workbook';
import { fold } from '@/lib/readings/table/words';
import { columnNamed, missingAmong, wordsOf, type Column } from './columns';
import { mapColumns, type Mapping, type SheetColumn } from './mapping';
import { breakerOf, dayReader, multiplierOf, numberOf, textOf } from './values';

export const IMPORT_LIMITS = { rows: 20_000, megabytes: 10 };
const TITLE_ROWS = 30;
const SAMPLE_ROWS = 50;
const HEADER_SHARE = 0.8;

const DAYS: Column[] = ['from', 'endedOn'];
const NUMBERS: Column[] = ['mrkKw', 'rkKw', 'rkAmps', 'watts'];

export interface CellProblem {
  /** From 1, as a spreadsheet numbers it. */
  row: number;
  column?: Column;
  message: Message;
}

export interface SheetRow {
  row: number;
  /** Days and numbers are spelled our way. A column that the sheet lacks is absent. */
  cells: Partial<Record<Column, string>>;
}

export interface PointSheet {
  columns: SheetColumn[];
  /** Why no row was read: a column is missing, or two mean the same. */
  obstacle?: Message;
  /** The headers of columns, and the names of sheets, that were not read. */
  ignored: string[];
  rows: SheetRow[];
  problems: CellProblem[];
}

export function refuseLength(): never {
  refuse(msg('operator.import.tooManyRows', { limit: asNumber(IMPORT_LIMITS.rows) }), 'file', 413);
}

/** How the columns are to be understood. */
export interface Reading {
  mapping: Mapping;
  /** Someone is there to see guesses and settle what is open. Otherwise none is made, and an open column is refused. */
  asking?: boolean;
}

const titleRows = (table: Table): number[] =>
  Array.from({ length: Math.min(table.rowCount, TITLE_ROWS) }, (_, row) => row);

function headerRowOf(table: Table, mapping: Mapping): number | undefined {
  const said = new Map(Object.entries(mapping));
  const meaningOf = (cell: string): Column | never[] => said.get(wordsOf(cell)) ?? columnNamed(cell) ?? [];
  return titleRows(table).find((row) => new Set(table.cells(row).flatMap(meaningOf)).size >= 2);
}

/** Where no header is known: the first row that is about as full as any, and all words. */
function likeliestHeader(table: Table): number | undefined {
  const filled = titleRows(table).map((row) => table.cells(row).filter(Boolean));
  const most = Math.max(...filled.map(({ length }) => length));
  const row = filled.findIndex(
    (cells) => cells.length >= Math.max(2, most * HEADER_SHARE) && cells.every((cell) => /\p{L}/u.test(cell)),
  );
  return row < 0 ? undefined : row;
}

function obstacleIn(columns: SheetColumn[]): Message | undefined {
  const read = columns.flatMap(({ column }) => column ?? []);
  const twice = read.find((column, index) => read.indexOf(column) !== index);
  const [first, second] = columns
    .filter(({ column }) => column === twice)
    .map(({ header, letter }) => header || letter);
  if (first && second) return msg('operator.import.twinColumns', { first, second });
  const missing = missingAmong(read).map((column) => msg(`operator.column.${column}`));
  return missing.length > 0
    ? msg('operator.import.missingColumns', { columns: missing, count: missing.length })
    : undefined;
}

function readTable(table: Table, headerRow: number, { mapping, asking = false }: Reading): PointSheet {
  const headers = table.cells(headerRow);
  const isHeader = (row: number): boolean => headers.every((header, place) => table.cell(row, place) === header);
  const isTotal = (row: number): boolean => {
    const [label = '', ...figures] = table.cells(row).filter(Boolean);
    return /^(spolu|celk[oe]m|total):?( ?\d+( [a-z]+){0,2})?$/.test(fold(label)) && !/\p{L}/u.test(figures.join(''));
  };
  const rows: number[] = [];
  for (let row = headerRow + 1; row < table.rowCount; row++) {
    if (!table.isBlank(row) && !isHeader(row) && !isTotal(row)) rows.push(row);
    if (rows.length > IMPORT_LIMITS.rows) refuseLength();
  }
  if (rows.length === 0) refuse(msg('operator.import.noRows'), 'file');

  const samples = headers.map((_, place) =>
    rows
      .slice(0, SAMPLE_ROWS)
      .map((row) => textOf(table, row, place))
      .filter(Boolean),
  );
  const columns = mapColumns(headers, samples, mapping, asking);
  const ignored = columns.flatMap(({ header, column }) => (header && !column ? header : []));
  const obstacle = obstacleIn(columns);
  if (obstacle) return asking ? { columns, obstacle, ignored, rows: [], problems: [] } : refuse(obstacle, 'file');

  const places = new Map(columns.flatMap(({ column, place }) => (column ? [[column, place] as const] : [])));
  const dayOf = dayReader(
    table,
    rows,
    DAYS.flatMap((column) => places.get(column) ?? []),
  );
  const valueOf = (row: number, column: Column, place: number): string | Message => {
    if (table.isEmpty(row, place)) return '';
    if (DAYS.includes(column)) return dayOf(row, place);
    if (column === 'breaker') return breakerOf(textOf(table, row, place));
    if (column === 'multiplier') return multiplierOf(table, row, place);
    if (!NUMBERS.includes(column)) return textOf(table, row, place);
    return numberOf(table, row, place, column === 'rkAmps' ? 'A' : column === 'watts' ? 'W' : 'kW');
  };
  const sheet: PointSheet = { columns, ignored, rows: [], problems: [] };
  for (const index of rows) {
    const [row, faults] = [index + 1, sheet.problems.length];
    // In a CSV, a separator inside a name pushes every later cell into its neighbour's column.
    if (table.separator && table.width(index) > headers.length) {
      sheet.problems.push({ row, message: msg('operator.import.tooManyCells') });
      continue;
    }
    const cells: SheetRow['cells'] = {};
    for (const [column, place] of places) {
      const value = valueOf(index, column, place);
      if (typeof value === 'string') cells[column] = value;
      else sheet.problems.push({ row, column, message: value });
    }
    if (sheet.problems.length === faults) sheet.rows.push({ row, cells });
  }
  return sheet;
}

/** The one sheet of a file that lists customers and points, by the meaning of its headers. */
export function readPointSheet(sheets: Sheet[], reading: Reading = { mapping: {} }): PointSheet {
  const headed = (find: (table: Table) => number | undefined): (Sheet & { headerRow: number })[] =>
    sheets.flatMap((sheet) => {
      const headerRow = find(sheet.table);
      return headerRow === undefined ? [] : { ...sheet, headerRow };
    });
  const known = headed((table) => headerRowOf(table, reading.mapping));
  const [list, another] = known.length === 0 && reading.asking ? headed(likeliestHeader).slice(0, 1) : known;
  if (!list) refuse(msg('operator.import.noHeader'), 'file');
  if (another) refuse(msg('operator.import.twoSheets', { first: list.name ?? '', second: another.name ?? '' }), 'file');
  const sheet = readTable(list.table, list.headerRow, reading);
  const others = sheets.flatMap(({ name, table }) => (name && name !== list.name && table.text ? name : []));
  return { ...sheet, ignored: [...sheet.ignored, ...others] };
}
