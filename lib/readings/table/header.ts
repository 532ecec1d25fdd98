import { between, type Table } from '../file/table';
import { meaningOf } from './meaning';
import type { Probe } from './probe';
import { isYear } from './when';
import { fold, isAnyUnit, TIME_WORD } from './words';

const MOST_ROWS = 4;
/** More columns than this are the hours of a day, with one row of labels. */
const WIDE = 20;
const TITLE_WORDS = 5;

/** Whether a row could head a table: several names, one of them of a time, and no value. */
export function isHeaderRow(probe: Probe, row: number): boolean {
  const cells = probe.table.filled(row);
  return (
    cells.length > 1 &&
    !cells.some((cell) => cell.endsWith(':')) &&
    cells.some((cell) => TIME_WORD.test(fold(cell))) &&
    !probe.hasValue(row) &&
    !probe.isTotal(row)
  );
}

/** Whether `row` is an upper row of the header that goes on in `lower`, rather than a title or a label with its value. */
function continuesIn(probe: Probe, row: number, lower: number, numberColumns: number[], dateColumn: number): boolean {
  const { table } = probe;
  const over = (at: number): string[] => numberColumns.map((column) => table.cell(at, column)).filter(Boolean);
  const [cells, below] = [over(row), over(lower)];
  const label = fold(table.cell(row, dateColumn));
  // A title begins at the table's left edge, where there may be numbers before the dates.
  const title =
    table.filled(row).length === 1 &&
    table.cells(row).findIndex(Boolean) === table.cells(lower).findIndex(Boolean) &&
    !table.isEmpty(lower, dateColumn) &&
    table.width(row) <= dateColumn;
  if (cells.length === 0 || title || label.endsWith(':')) return false;
  // A long text over all the values is a centred title.
  const [only = ''] = cells;
  const overAll = cells.length === 1 && label === '' && !table.isEmpty(row, numberColumns[0] ?? 0);
  if (overAll && below.length > 1 && only.split(' ').length > TITLE_WORDS) return false;
  // Units alone, or names that repeat, need a row above them. But "Ratio; 20" there belongs to the preamble.
  if (below.every(isAnyUnit) || (new Set(below).size < below.length && numberColumns.length <= WIDE))
    return (
      label === '' ||
      TIME_WORD.test(label) ||
      cells.length > 1 ||
      (table.isEmpty(lower, dateColumn) && !probe.hasValue(row))
    );
  if (numberColumns.length > WIDE || lower - row > 1 || table.filled(row).some((cell) => cell.endsWith(':')))
    return false;
  if (
    numberColumns.some(
      (column) => !isYear(table.cell(row, column)) && (probe.isNumber(row, column) || probe.isDate(row, column)),
    )
  )
    return false;
  if (label !== '')
    return table.isEmpty(lower, dateColumn) || (cells.length > 1 && cells.some((cell) => meaningOf(cell).role));
  return !overAll || !['money', 'quantity', 'contract'].includes(meaningOf(only).why ?? '');
}

export interface Header {
  /** Top first. Groups, names, codes and units may each have a row. */
  rows: number[];
  /** A heading between the header and the first row of data. */
  section?: number;
}

export function headerAbove(probe: Probe, firstRow: number, numberColumns: number[], dateColumn = 0): Header {
  const { table } = probe;
  const isOver = (row: number): boolean => numberColumns.some((column) => !table.isEmpty(row, column));
  let row = probe.rowAbove(firstRow);
  const above = probe.rowAbove(row);
  const headed =
    above >= 0 &&
    probe.isRemark(row) &&
    !table.filled(row).every(isAnyUnit) &&
    !table.isEmpty(row, 0) &&
    isHeaderRow(probe, above) &&
    isOver(above);
  const section = headed ? row : undefined;
  if (headed) row = above;
  if (row < 0 || (!isOver(row) && table.filled(row).length < 2)) return { rows: [] };
  const rows = [row];
  for (let upper = probe.rowAbove(row); upper >= 0 && rows.length < MOST_ROWS; upper = probe.rowAbove(upper)) {
    if (!continuesIn(probe, upper, rows[0] as number, numberColumns, dateColumn)) break;
    rows.unshift(upper);
  }
  return { rows, section };
}

/** Whether a name says so much that the group to its left cannot be meant for it. */
function standsAlone(name: string, group: string): boolean {
  const [own, upper] = [meaningOf(name), meaningOf(group)];
  if (isAnyUnit(name)) return false;
  if (own.unit && upper.unit) return own.unit.name !== upper.unit.name;
  if (own.role === 'peak' || own.why === 'ratio') return true;
  if (upper.why === 'money' || upper.register) return own.named === true && own.role === 'offtake';
  return (
    own.role === 'offtake' &&
    Boolean(own.unit && own.named) &&
    upper.role !== 'offtake' &&
    upper.why !== 'commodity' &&
    upper.role !== undefined
  );
}

/**
 * A column's text in each of the header's rows. A workbook says which cells are merged. In a text file they have become
 * one cell and empty ones to its right, which count for `groupable` columns that have a name of their own below.
 */
export function headerCells(table: Table, rows: number[], column: number, groupable: number[]): string[] {
  return rows.map((row, level) => {
    const merge = table.mergeAt(row, column);
    if (merge) return merge.top === row ? table.cell(row, merge.left) : '';
    const lower = (at: number): string =>
      rows
        .slice(level + 1)
        .map((below) => table.cell(below, at))
        .join(' ')
        .trim();
    if (!table.isEmpty(row, column) || !groupable.includes(column) || !lower(column)) return table.cell(row, column);
    if (table.merges.some(({ top, left, right }) => top === row && left < right)) return '';
    const opens = (at: number): boolean =>
      !lower(at) || rows.slice(0, level + 1).some((upper) => !table.isEmpty(upper, at));
    const start = between(groupable[0] ?? 0, column + 1).findLast(opens);
    const group = start === undefined || !lower(start) ? '' : table.cell(row, start);
    return standsAlone(lower(column), group) ? '' : group;
  });
}
