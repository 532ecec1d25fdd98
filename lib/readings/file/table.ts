import { refuse } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import { LIMITS } from '../limits';

/** Cells that a workbook shows as one; both ends are inclusive. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

interface Provenance {
  merges?: Merge[];
  /** For a table that was rearranged: the row of the file that each row came from. */
  origins?: number[];
}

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
    private readonly provenance: Provenance = {},
  ) {}

  get merges(): Merge[] {
    return this.provenance.merges ?? [];
  }

  mergeAt(row: number, column: number): Merge | undefined {
    return this.merges.find(
      ({ top, left, bottom, right }) => top <= row && row <= bottom && left <= column && column <= right,
    );
  }

  /** The row's place in the file, counted from 0. */
  origin(row: number): number {
    return this.provenance.origins?.[row] ?? row;
  }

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
    // Stamps and codes differ sooner at their ends.
    for (let at = text.length - 1; at >= 0; at--)
      if (this.text.charCodeAt(from + at) !== text.charCodeAt(at)) return false;
    return true;
  }

  /** Cut short, as no header or value is long and the patterns that read them must stay quick. */
  cell(row: number, column: number): string {
    const place = this.place(row, column);
    const from = this.bounds[place] as number;
    return this.text.slice(from, Math.min(this.bounds[place + 1] as number, from + LONGEST_CELL));
  }

  cells(row: number): string[] {
    return between(0, this.width(row)).map((column) => this.cell(row, column));
  }

  isBlank(row: number): boolean {
    return this.width(row) === 0;
  }

  /** The cells of a row that are not empty. */
  filled(row: number): string[] {
    return this.cells(row).filter(Boolean);
  }

  startsWithDigit(row: number, column: number): boolean {
    const place = this.place(row, column);
    const code = this.text.charCodeAt(this.bounds[place] as number);
    return code >= 48 && code <= 57 && this.bounds[place] !== this.bounds[place + 1];
  }

  /** Only these rows, in rising order, and columns. The rest is blank, so every cell keeps its address. */
  view(rows: number[], left = 0, right = Infinity): Table {
    const rowStarts = new Int32Array((rows.at(-1) ?? -1) + 2).fill(2);
    const bounds = new Int32Array(rows.reduce((size, row) => size + 2 * this.width(row), 2));
    let size = 2;
    rows.forEach((row, at) => {
      let width = Math.min(this.width(row), right + 1);
      while (width > 0 && (width <= left || this.isEmpty(row, width - 1))) width--;
      if (width > 0)
        bounds.set(this.bounds.subarray(this.place(row, left), this.place(row, 0) + 2 * width), size + 2 * left);
      size += 2 * width;
      rowStarts.fill(size, row + 1, (rows[at + 1] ?? row + 1) + 1);
    });
    return new Table(this.text, rowStarts, bounds, this.separator, this.provenance);
  }
}

const LONGEST_CELL = 200;

const isPadding = (code: number): boolean =>
  code <= 32 || (code >= 0xa0 && (code === 0xa0 || code === 0xfeff || code === 0x200b));

const FIRST_SIZE = 4096;

/** Collects trimmed cells, within the limits. A row ends at its last cell that is not empty. */
export class TableBuilder {
  private bounds: Int32Array = new Int32Array(FIRST_SIZE);
  private rowStarts: Int32Array = new Int32Array(FIRST_SIZE);
  private rows = 0;
  private size = 2;
  private filled = 2;

  constructor(private readonly text: string) {
    this.rowStarts[0] = 2;
  }

  /** With room for the whole text, if its rest is like what has been read. */
  private grown(array: Int32Array, most: number): Int32Array {
    const share = (1 + (this.bounds[this.size - 1] as number)) / (1 + this.text.length);
    const larger = new Int32Array(Math.min(Math.ceil(array.length * Math.max(1.1 / share, 1.5)), most));
    larger.set(array);
    return larger;
  }

  add(from: number, to: number): void {
    const { text } = this;
    while (from < to && isPadding(text.charCodeAt(from))) from++;
    while (from < to && isPadding(text.charCodeAt(to - 1))) to--;
    if (this.size + 2 > this.bounds.length) {
      if (this.size > 2 * LIMITS.cells) refuseSize();
      this.bounds = this.grown(this.bounds, 2 * LIMITS.cells + 2);
    }
    this.bounds[this.size++] = from;
    this.bounds[this.size++] = to;
    if (from < to) this.filled = this.size;
  }

  endRow(): void {
    const width = (this.filled - (this.rowStarts[this.rows] as number)) >> 1;
    if (this.rows >= LIMITS.rows || width > LIMITS.columns || this.filled > 2 * LIMITS.cells) refuseSize();
    if (this.rows + 2 > this.rowStarts.length) this.rowStarts = this.grown(this.rowStarts, LIMITS.rows + 2);
    this.rowStarts[++this.rows] = this.size = this.filled;
  }

  build(separator?: string, provenance?: Provenance): Table {
    return new Table(this.text, this.rowStarts.subarray(0, this.rows + 1), this.bounds, separator, provenance);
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

export function tableOfRows(rows: string[][], separator?: string, provenance?: Provenance): Table {
  const builder = new TableBuilder(rows.map((cells) => cells.join('')).join(''));
  let at = 0;
  for (const cells of rows) {
    for (const cell of cells) builder.add(at, (at += cell.length));
    builder.endRow();
  }
  return builder.build(separator, provenance);
}

/** Rows as columns, for a file with its days or months side by side; none if it is too long to be one. */
export function transposed(table: Table): Table | undefined {
  if (table.rowCount > 200) return undefined;
  const rows = Array.from({ length: table.rowCount }, (_, row) => table.cells(row));
  const length = Math.max(0, ...rows.map((cells) => cells.length));
  return tableOfRows(
    Array.from({ length }, (_, column) => rows.map((cells) => cells[column] ?? '')),
    table.separator,
    {
      merges: table.merges.map(({ top, left, bottom, right }) => ({
        top: left,
        left: top,
        bottom: right,
        right: bottom,
      })),
    },
  );
}

/** The first row from `from` on that passes `test`, or the count of rows. */
export function nextRow({ rowCount }: Table, from: number, test: (row: number) => boolean): number {
  while (from < rowCount && !test(from)) from++;
  return from;
}

/** The numbers from `from` up to, but without, `to`. */
export function between(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number < to; number++) numbers.push(number);
  return numbers;
}

export { columnLetter } from './address';
