import { utils, write, type CellObject } from '@e965/xlsx';
import Papa from 'papaparse';
import type { Locale } from '@/lib/i18n/locale';

/** A string is always text. A figure is a JS number, or a decimal string wrapped as `{ number }` or `{ euros }`. */
export type Cell = string | number | { number: string } | { euros: string } | null | undefined;

export interface Sheet {
  name: string;
  rows: Cell[][];
}

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const CSV_TYPE = 'text/csv; charset=utf-8';

const LONGEST_SHEET_NAME = 31;
const LONGEST_TEXT = 32_767;
const COLUMN_WIDTH = { least: 10, most: 60 };

function plain(cell: Cell): string {
  if (typeof cell !== 'object' || cell === null) return String(cell ?? '');
  return 'euros' in cell ? cell.euros : cell.number;
}

/** A spreadsheet runs text that starts like a formula, so such text gets a leading apostrophe. */
function neutralised(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
}

function xlsxCell(cell: Cell): CellObject | null {
  if (cell === null || cell === undefined) return null;
  // A string cell in the text format is never evaluated, not even after an edit, so it needs no apostrophe.
  if (typeof cell === 'string')
    return { t: 's', v: cell.slice(0, LONGEST_TEXT), z: cell === neutralised(cell) ? 'General' : '@' };
  return {
    t: 'n',
    v: Number(plain(cell)),
    z: typeof cell === 'object' && 'euros' in cell ? '#,##0.00\\ "€"' : 'General',
  };
}

function columnWidths(rows: Cell[][]): { wch: number }[] {
  const widths: number[] = [];
  for (const row of rows.filter(({ length }) => length > 1))
    for (const [index, cell] of row.entries())
      widths[index] = Math.max(widths[index] ?? COLUMN_WIDTH.least, plain(cell).length + 3);
  return widths.map((width) => ({ wch: Math.min(width, COLUMN_WIDTH.most) }));
}

export function toXlsx(sheets: Sheet[]): Uint8Array<ArrayBuffer> {
  const book = utils.book_new();
  for (const { name, rows } of sheets) {
    const sheet = utils.aoa_to_sheet(rows.map((row) => row.map(xlsxCell)));
    sheet['!cols'] = columnWidths(rows);
    const legalName = name.replace(/[:\\/?*[\]']/g, '-').slice(0, LONGEST_SHEET_NAME);
    utils.book_append_sheet(book, sheet, legalName, true);
  }
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', compression: true }) as ArrayBuffer);
}

/** As Excel expects it in that language: with a BOM, and in Slovak with semicolons and a decimal comma. */
export function toCsv(rows: Cell[][], locale: Locale): string {
  const [delimiter, point] = locale === 'sk' ? [';', ','] : [',', '.'];
  const text = (cell: Cell): string => (typeof cell === 'string' ? neutralised(cell) : plain(cell).replace('.', point));
  const lines = rows.map((row) => row.map(text));
  return `\uFEFF${Papa.unparse(lines, { delimiter, quotes: (value: string) => /[;\t]|,\s*[=+\-@]/.test(value) })}\r\n`;
}
