import { read, SSF, type CellObject } from '@e965/xlsx';
import { DAY_MS } from '@/lib/core/calendar';
import { LIMITS } from '../limits';
import { refuseSize, tableOfRows, type Table } from './table';

export interface Sheet {
  /** Absent when the file has only the one. */
  name?: string;
  /** The name on its tab, also when it is the only one. */
  tab?: string;
  table: Table;
}

/** 1 January 1970 as a spreadsheet's serial day. */
export const SERIAL_EPOCH = 25_569;
const DAYS_TO_1904 = 1462;
/** Merged cells matter in headers, which come first. */
const MERGES_KEPT = 2000;
const LAST_SERIAL = 2_958_465;

type Shown = 'number' | 'time' | 'month' | 'day' | 'dayAndTime';

function shownBy(format: string): Shown {
  if (!SSF.is_date(format)) return 'number';
  const letters = format.replace(/"[^"]*"|\[\$[^\]]*]|\\./g, '').toLowerCase();
  if (!/[dy]/.test(letters)) return /[hs]/.test(letters) ? 'time' : 'month';
  return letters.includes('h') ? 'dayAndTime' : letters.includes('d') ? 'day' : 'month';
}

/** A date is spelled the ISO way whatever its format, by arithmetic alone: the server's time zone has no say. */
function serialText(serial: number, shown: Shown, shift: number): string {
  if (shown === 'number' || !(serial >= 0 && serial < LAST_SERIAL)) return String(Number(serial.toPrecision(15)));
  const time = Math.round((serial + shift - SERIAL_EPOCH) * 86_400) * 1000;
  const text = new Date(time).toISOString();
  if (serial < 2) return serial > 0.999_99 && time % DAY_MS === 0 ? '24:00:00' : text.slice(11, 19);
  if (time % DAY_MS !== 0 || shown === 'dayAndTime' || shown === 'time') return text.slice(0, 19);
  return shown === 'month' && text.slice(8, 10) === '01' ? text.slice(0, 7) : text.slice(0, 10);
}

/** The sheets of an .xlsx, .xls or .ods file, or of the HTML and XML that some portals pass off as one. */
export function readWorkbook(content: Uint8Array | string): Sheet[] {
  const book = read(content, {
    type: typeof content === 'string' ? 'string' : 'array',
    dense: true,
    raw: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  });
  const shift = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  const formats = new Map<string, Shown>();
  const textOf = (cell: CellObject | undefined): string => {
    if (cell?.v === undefined) return '';
    if (cell.t === 'e') return '#N/A';
    if (typeof cell.v !== 'number') return String(cell.v);
    const format = String(cell.z ?? 'General');
    if (!formats.has(format)) formats.set(format, shownBy(format));
    return serialText(cell.v, formats.get(format) as Shown, shift);
  };
  let cells = 0;
  return book.SheetNames.map((name) => {
    const rows: (CellObject[] | undefined)[] = book.Sheets[name]?.['!data'] ?? [];
    if (rows.length > LIMITS.rows) refuseSize();
    const texts = Array.from(rows, (row = []) =>
      (cells += row.length) > LIMITS.cells ? refuseSize() : Array.from(row, textOf),
    );
    const merges = (book.Sheets[name]?.['!merges'] ?? [])
      .map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }))
      .sort((a, b) => a.top - b.top)
      .slice(0, MERGES_KEPT);
    return { ...(book.SheetNames.length > 1 && { name }), tab: name, table: tableOfRows(texts, undefined, { merges }) };
  });
}
