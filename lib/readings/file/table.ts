import { refuse } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import { LIMITS } from '../limits';

/**
 * Rows of cells, each cell a stretch of one text. Ten years of readings are millions of cells: as strings they would
 * cost more time in the garbage collector than all the reading takes.
 */
export class Table {
  constructor(
    readonly text: string,
    /** For each row the place of its first cell in `bounds`, and one more entry after the last row. */
    private readonly rowStarts: Int32Array,
    /** Each cell's start and end in `text`. Place 0 is an empty cell. */
    readonly bounds: Int32Array,
    /** Absent when the cells come from a workbook or XML, whose numbers have a decimal point. */
    readonly separator?: string,
  ) {}

  get rowCount(): number {
    return this.rowStarts.length - 1;
  }

  width(row: number): number {
    return ((this.rowStarts[row + 1] as number) - (this.rowStarts[row] as number)) >> 1;
  }

  /** The cell's place in `bounds`. */
  place(row: number, column: number): number {
    const place = (this.rowStarts[row] as number) + 2 * column;
    return place < (this.rowStarts[row + 1] as number) ? place : 0;
  }

  isEmpty(row: number, column: number): boolean {
    const place = this.place(row, column);
    return this.bounds[place] === this.bounds[place + 1];
  }

  /** Whether the cell is exactly `text`, without making a string of it. */
  holds(row: number, column: number, text: string): boolean {
    const place = this.place(row, column);
    const from = this.bounds[place] as number;
    if ((this.bounds[place + 1] as number) - from !== text.length) return false;
    for (let at = 0; at < text.length; at++) if (this.text.charCodeAt(from + at) !== text.charCodeAt(at)) return false;
    return true;
  }

  /** Cut short, as no header or value is long and the patterns that read them must stay quick. */
  cell(row: number, column: number): string {
    const place = this.place(row, column);
    const from = this.bounds[place] as number;
    return this.text.slice(from, Math.min(this.bounds[place + 1] as number, from + LONGEST_CELL));
  }

  cells(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }

  isBlank(row: number): boolean {
    return this.width(row) === 0;
  }
}

const LONGEST_CELL = 200;

const isPadding = (code: number): boolean => code <= 32 || code === 0xa0 || code === 0xfeff || code === 0x200b;

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** Collects trimmed cells, within the limits. A row ends at its last cell that is not empty. */
export class TableBuilder {
  private bounds: Int32Array;
  private rowStarts: Int32Array;
  private rows = 0;
  private size = 2;
  private filled = 2;

  constructor(private readonly text: string) {
    this.bounds = new Int32Array(Math.min(64 + (text.length >> 2), LIMITS.cells));
    this.rowStarts = new Int32Array(64 + (text.length >> 5));
    this.rowStarts[0] = 2;
  }

  add(from: number, to: number): void {
    const { text } = this;
    while (from < to && isPadding(text.charCodeAt(from))) from++;
    while (from < to && isPadding(text.charCodeAt(to - 1))) to--;
    if (this.size + 2 > this.bounds.length) {
      if (this.size >= 2 * LIMITS.cells) refuseSize();
      this.bounds = grown(this.bounds);
    }
    this.bounds[this.size++] = from;
    this.bounds[this.size++] = to;
    if (from < to) this.filled = this.size;
  }

  endRow(): void {
    const width = (this.filled - (this.rowStarts[this.rows] as number)) >> 1;
    if (this.rows >= LIMITS.rows || width > LIMITS.columns || this.filled > 2 * LIMITS.cells) refuseSize();
    if (this.rows + 2 > this.rowStarts.length) this.rowStarts = grown(this.rowStarts);
    this.rowStarts[++this.rows] = this.size = this.filled;
  }

  build(separator?: string): Table {
    return new Table(this.text, this.rowStarts.subarray(0, this.rows + 1), this.bounds, separator);
  }
}

export function refuseSize(): never {
  const { rows, columns, cells } = LIMITS;
  refuse(
    msg('readings.refusal.tableTooLarge', { rows: asNumber(rows), columns: asNumber(columns), cells: asNumber(cells) }),
    'file',
    413,
  );
}

export function tableOfRows(rows: string[][], separator?: string): Table {
  const builder = new TableBuilder(rows.map((cells) => cells.join('')).join(''));
  let at = 0;
  for (const cells of rows) {
    for (const cell of cells) builder.add(at, (at += cell.length));
    builder.endRow();
  }
  return builder.build(separator);
}

/** Rows as columns, for a file with its days or months side by side; none if it is too long to be one. */
export function transposed(table: Table): Table | undefined {
  if (table.rowCount > 200) return undefined;
  const rows = Array.from({ length: table.rowCount }, (_, row) => table.cells(row));
  const length = Math.max(0, ...rows.map((cells) => cells.length));
  return tableOfRows(
    Array.from({ length }, (_, column) => rows.map((cells) => cells[column] ?? '')),
    table.separator,
  );
}

/** A for 0, as in a spreadsheet. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}
