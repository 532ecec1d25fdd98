import { between, type Table } from '../file/table';
import { NumberReader } from './numbers';
import { StampReader } from './stamp';
import { isYear, ordinalOf, whenIn } from './when';
import { fold, TOTALS, unitIn } from './words';

/**
 * How a table's dates are written, where not as dates: as numbers (serial, compact, or the month's), as days of a month
 * that a title names, as years, or among other words. `counted` rows follow one another, and `unknown` ones share a
 * month, that the user names.
 */
export type DateStyle = 'plain' | 'numeric' | 'day' | 'year' | 'worded' | 'counted' | 'unknown';

export const suffixOf = (cell: string): string | undefined => {
  const suffix = /^[-\d\s.,]*\d\s?([a-z]+)$/i.exec(cell)?.[1];
  return suffix && unitIn(suffix) ? suffix : undefined;
};

export const dayNumberOf = (cell: string): number => (/^(0?[1-9]|[12]\d|3[01])\.?$/.test(cell) ? parseInt(cell) : 0);

/** Tells kinds of cells and rows apart. */
export class Probe {
  readonly stamps: StampReader;
  private readonly numbers: NumberReader;

  constructor(
    readonly table: Table,
    readonly style: DateStyle = 'plain',
  ) {
    this.stamps = new StampReader(table, style === 'numeric');
    this.numbers = new NumberReader(table);
  }

  isDate(row: number, column: number): boolean {
    const { table, style } = this;
    if (style === 'counted' || style === 'unknown') return !table.isBlank(row);
    if (style === 'day') return dayNumberOf(table.cell(row, column)) > 0;
    if (style === 'year') return isYear(table.cell(row, column));
    if (this.stamps.read(row, column) && this.stamps.form !== 'none') return true;
    if (style === 'worded') return !this.isNumber(row, column) && whenIn(table.cell(row, column)) !== undefined;
    return style === 'numeric' && ordinalOf(table.cell(row, column)) > 0;
  }

  isNumber(row: number, column: number): boolean {
    return !Number.isNaN(this.numbers.read(row, column)) || suffixOf(this.table.cell(row, column)) !== undefined;
  }

  numberColumns(row: number, except = -1): number[] {
    return between(0, this.table.width(row)).filter((column) => column !== except && this.isNumber(row, column));
  }

  /** Whether the row has a number that is no year, as a header may have those. */
  hasValue(row: number): boolean {
    return this.numberColumns(row).some((column) => !isYear(this.table.cell(row, column)));
  }

  isTotal(row: number): boolean {
    const label = this.table.cells(row).find(Boolean) ?? '';
    const text = fold(label);
    return (
      TOTALS.test(text) &&
      (this.numberColumns(row).length > 0 ||
        (/^(spolu|celk[oe]m|total)\b/.test(text) && this.table.filled(row).length === 1 && !unitIn(text)))
    );
  }

  /** A row of one text, or of a label and its text: a title, a heading between rows or a remark. */
  isRemark(row: number): boolean {
    const cells = this.table.filled(row);
    const [first = ''] = cells;
    if (cells.length === 1) return !this.hasValue(row);
    return cells.length === 2 && (first.endsWith(':') || /^(rok|year|eic)$/i.test(first)) && !this.hasValue(row);
  }

  /** Forms number their columns 1, 2, 3… under the header. */
  isNumbering(row: number): boolean {
    const cells = this.table.cells(row);
    return cells.length > 2 && cells.every((cell, at) => cell === String(at + 1));
  }

  /** The nearest row before `row` that is not blank, a total or the columns' numbers; -1 if there is none. */
  rowAbove(row: number): number {
    do row--;
    while (row >= 0 && (this.table.isBlank(row) || this.isTotal(row) || this.isNumbering(row)));
    return row;
  }

  /** The first `count` rows that are not blank. */
  firstRows(count: number): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.table.rowCount && rows.length < count; row++)
      if (!this.table.isBlank(row)) rows.push(row);
    return rows;
  }
}
