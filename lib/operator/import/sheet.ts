import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { columnLetter, type Table } from '@/lib/readings/file/table';
import type { Sheet } from '@/lib/readings/file/workbook';
import { fold } from '@/lib/readings/table/words';
import { columnNamed, CUSTOMER_COLUMNS, NEEDED_FOR_CUSTOMERS, NEEDED_FOR_POINTS, type Column } from './columns';
import { dayReader, numberOf, textOf } from './values';

export const IMPORT_LIMITS = { rows: 20_000, megabytes: 10 };
const TITLE_ROWS = 30;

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
  letters: Partial<Record<Column, string>>;
  /** The headers of columns, and the names of sheets, that were not read. */
  ignored: string[];
  rows: SheetRow[];
  problems: CellProblem[];
}

export function refuseLength(): never {
  refuse(msg('operator.import.tooManyRows', { limit: asNumber(IMPORT_LIMITS.rows) }), 'file', 413);
}

function headerRowOf(table: Table): number | undefined {
  for (let row = 0; row < Math.min(table.rowCount, TITLE_ROWS); row++)
    if (new Set(table.cells(row).flatMap((cell) => columnNamed(cell) ?? [])).size >= 2) return row;
  return undefined;
}

function placesOf(headers: string[]): Map<Column, number> {
  const places = new Map<Column, number>();
  for (const [place, header] of headers.entries()) {
    const column = columnNamed(header);
    const other = column && places.get(column);
    if (other !== undefined)
      refuse(msg('operator.import.twinColumns', { first: headers[other] ?? '', second: header }), 'file');
    if (column) places.set(column, place);
  }
  const hasPoints = [...places.keys()].some((column) => !CUSTOMER_COLUMNS.includes(column));
  const needed: Column[] = ['customer', ...NEEDED_FOR_CUSTOMERS, ...(hasPoints ? NEEDED_FOR_POINTS : [])];
  const columns = needed.filter((column) => !places.has(column)).map((column) => msg(`operator.column.${column}`));
  if (columns.length > 0) refuse(msg('operator.import.missingColumns', { columns, count: columns.length }), 'file');
  return places;
}

function readTable(table: Table, headerRow: number): PointSheet {
  const headers = table.cells(headerRow);
  const places = placesOf(headers);
  const isHeader = (row: number): boolean =>
    [...places].every(([column, place]) => columnNamed(table.cell(row, place)) === column);
  const isTotal = (row: number): boolean => {
    const [label = '', ...figures] = table.cells(row).filter(Boolean);
    return /^(spolu|celk[oe]m|total):?$/.test(fold(label)) && !/\p{L}/u.test(figures.join(''));
  };
  const rows: number[] = [];
  for (let row = headerRow + 1; row < table.rowCount; row++) {
    if (!table.isBlank(row) && !isHeader(row) && !isTotal(row)) rows.push(row);
    if (rows.length > IMPORT_LIMITS.rows) refuseLength();
  }
  if (rows.length === 0) refuse(msg('operator.import.noRows'), 'file');

  const dayOf = dayReader(
    table,
    rows,
    DAYS.flatMap((column) => places.get(column) ?? []),
  );
  const valueOf = (row: number, column: Column, place: number): string | Message => {
    if (table.isEmpty(row, place)) return '';
    if (DAYS.includes(column)) return dayOf(row, place);
    if (!NUMBERS.includes(column)) return textOf(table, row, place);
    return numberOf(table, row, place, column === 'rkAmps' ? 'A' : column === 'watts' ? 'W' : 'kW');
  };
  const sheet: PointSheet = {
    letters: Object.fromEntries([...places].map(([column, place]) => [column, columnLetter(place)])),
    ignored: headers.filter((header) => header && !columnNamed(header)),
    rows: [],
    problems: [],
  };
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
export function readPointSheet(sheets: Sheet[]): PointSheet {
  const [list, another] = sheets.flatMap((sheet) => {
    const headerRow = headerRowOf(sheet.table);
    return headerRow === undefined ? [] : { ...sheet, headerRow };
  });
  if (!list) refuse(msg('operator.import.noHeader'), 'file');
  if (another) refuse(msg('operator.import.twoSheets', { first: list.name ?? '', second: another.name ?? '' }), 'file');
  const sheet = readTable(list.table, list.headerRow);
  const others = sheets.flatMap(({ name, table }) => (name && name !== list.name && table.text ? name : []));
  return { ...sheet, ignored: [...sheet.ignored, ...others] };
}
