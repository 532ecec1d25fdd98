import { isRefusal, refuse, Refusal, type Problem } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { Allowance, type NamedBytes } from '@/lib/readings/file/archive';
import { openFile } from '@/lib/readings/file/open-file';
import { tableOfRows } from '@/lib/readings/file/table';
import type { Sheet } from '@/lib/readings/file/workbook';
import { IMPORT_LIMITS, refuseLength } from './sheet';

/** Room for blank rows, further sheets and columns that are not read. */
const MOST = { rows: 3 * IMPORT_LIMITS.rows, cells: 100 * IMPORT_LIMITS.rows };

/** A file's sheets, or its refusal, as plain data that can pass between processes. */
export type FileCells =
  { sheets: { name?: string; separator?: string; rows: string[][] }[] } | { problems: Problem[]; status: number };

export function cellsOf(file: NamedBytes): FileCells {
  try {
    const content = openFile(file, new Allowance(), 1);
    if (!Array.isArray(content)) refuse(msg('operator.import.oneFile'), 'file');
    let cells = 0;
    const sheets = content.map(({ name, table }) => {
      let length = table.rowCount;
      while (length > 0 && table.isBlank(length - 1)) length--;
      if (length > MOST.rows) refuseLength();
      const rows = Array.from({ length }, (_, row) =>
        (cells += table.width(row)) > MOST.cells ? refuseLength() : table.cells(row),
      );
      return { name, separator: table.separator, rows };
    });
    return { sheets };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problems: error.problems, status: error.status };
  }
}

export function sheetsOf(cells: FileCells): Sheet[] {
  if ('problems' in cells) throw new Refusal(cells.problems, cells.status);
  return cells.sheets.map(({ name, separator, rows }) => ({ name, table: tableOfRows(rows, separator) }));
}
