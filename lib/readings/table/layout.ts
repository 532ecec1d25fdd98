import type { Table } from '../file/table';
import { NumberReader } from './numbers';
import { StampReader } from './stamp';
import { fold, isOnlyUnit, MONTH_WORD, NO_VALUE, stampIn, TIME_WORD, TOTALS, unitIn } from './words';

export interface Column {
  index: number;
  header: string;
  /** What most of its cells hold. */
  kind: 'date' | 'dateTime' | 'time' | 'number' | 'text' | 'empty';
  /** Its cells in the sampled rows. */
  sample: string[];
  /** A unit written after each of its numbers. */
  suffix?: string;
}

export interface Layout {
  table: Table;
  /** The lines above the header. */
  preamble: string[][];
  /** The rows of the header, which a long export may repeat. */
  headerRows: string[][];
  firstRow: number;
  sampleRows: number[];
  columns: Column[];
  /** Dates are written as plain numbers. */
  numericDates: boolean;
  /** Absent for a bare column of values. */
  dateColumn?: number;
}

const PREAMBLE_ROWS = 300;
const DATE_COLUMNS = 24;
/** So many dated rows in a run are the data, whatever follows. */
const CERTAIN_RUN = 30;
const SHORTEST_BARE = 24;

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

const suffixOf = (cell: string): string | undefined => {
  const suffix = /^[-\d\s.,]*\d\s?([a-z]+)$/i.exec(cell)?.[1];
  return suffix && unitIn(suffix) ? suffix : undefined;
};

/** Tells kinds of cells and rows apart. */
class Probe {
  readonly stamps: StampReader;
  private readonly numbers: NumberReader;

  constructor(
    readonly table: Table,
    readonly numericDates: boolean,
  ) {
    this.stamps = new StampReader(table, numericDates);
    this.numbers = new NumberReader(table);
  }

  isDate(row: number, column: number): boolean {
    if (this.stamps.read(row, column) && this.stamps.form !== 'none') return true;
    return this.numericDates && /^(0?[1-9]|1[0-2])\.?$/.test(this.table.cell(row, column));
  }

  isNumber(row: number, column: number): boolean {
    return !Number.isNaN(this.numbers.read(row, column)) || suffixOf(this.table.cell(row, column)) !== undefined;
  }

  numberColumns(row: number, except = -1): number[] {
    return upTo(this.table.width(row)).filter((column) => column !== except && this.isNumber(row, column));
  }

  /** The nearest row before `row` that is neither blank nor a total; -1 if there is none. */
  rowAbove(row: number): number {
    const isTotal = (at: number): boolean =>
      TOTALS.test(fold(this.table.cells(at).find(Boolean) ?? '')) && this.numberColumns(at).length > 0;
    do row--;
    while (row >= 0 && (this.table.isBlank(row) || isTotal(row)));
    return row;
  }
}

interface Run {
  row: number;
  column: number;
  length: number;
  numberColumns: number[];
}

/** The rows from `row` on that carry a date in `column`, or leave it to the row above. */
function runFrom(probe: Probe, row: number, column: number): Run {
  const { table } = probe;
  const run: Run = { row, column, length: 0, numberColumns: [] };
  for (let at = row; at < table.rowCount && (run.length < CERTAIN_RUN || run.numberColumns.length === 0); at++) {
    if (table.isBlank(at)) continue;
    const continued = table.isEmpty(at, column) && run.numberColumns.some((other) => probe.isNumber(at, other));
    if (!continued && !probe.isDate(at, column)) break;
    const numbers = probe.numberColumns(at, column);
    if (numbers.length > run.numberColumns.length) run.numberColumns = numbers;
    if (++run.length > 50_000) break;
  }
  return run;
}

/** A plain number is a date only under a header that says so, or with no header and a fraction of a day. */
function mayBeNumericDate(probe: Probe, row: number, column: number): boolean {
  const { table } = probe;
  const above = probe.rowAbove(row);
  const cell = table.cell(row, column);
  if (above < 0) return cell.length >= 5 && table.rowCount >= SHORTEST_BARE;
  const header = fold(table.cell(above, column));
  if (cell.length <= 3) return MONTH_WORD.test(header);
  return !unitIn(header) && (TIME_WORD.test(header) || stampIn(header) !== undefined);
}

function longestRun(probe: Probe): Run | undefined {
  const { table } = probe;
  let best: Run | undefined;
  const triedUpTo: number[] = [];
  for (let row = 0; row < Math.min(table.rowCount, PREAMBLE_ROWS); row++)
    for (let column = 0; column < Math.min(table.width(row), DATE_COLUMNS); column++) {
      if (row < (triedUpTo[column] ?? 0) || !probe.isDate(row, column)) continue;
      if (probe.numericDates && !mayBeNumericDate(probe, row, column)) continue;
      const run = runFrom(probe, row, column);
      triedUpTo[column] = row + run.length;
      if (run.numberColumns.length > 0 && run.length > (best?.length ?? 0)) best = run;
      if (best && best.length >= CERTAIN_RUN) return best;
    }
  return best;
}

/** The header's rows, top first. Names, codes and units may each have a row. */
function headerRowsAbove(probe: Probe, firstRow: number, numberColumns: number[], dateColumn = 0): number[] {
  const { table } = probe;
  const over = (row: number): string[] => numberColumns.map((column) => table.cell(row, column)).filter(Boolean);
  const rows: number[] = [];
  for (let row = probe.rowAbove(firstRow); row >= 0 && rows.length < 3; row = probe.rowAbove(row)) {
    // "Ratio; 20" above a header that is only a unit belongs to the preamble.
    const label = fold(table.cell(row, dateColumn));
    const labelled = label.endsWith(':') || (label !== '' && !TIME_WORD.test(label) && over(row).length === 1);
    if (
      over(row).length === 0
        ? rows.length > 0 || table.cells(row).filter(Boolean).length < 2
        : labelled && rows.length > 0
    )
      break;
    rows.unshift(row);
    const cells = over(row);
    if (!cells.every(isOnlyUnit) && (new Set(cells).size === cells.length || numberColumns.length > 20)) break;
  }
  return rows;
}

function describeColumn(probe: Probe, rows: number[], index: number, header: string, dateColumn?: number): Column {
  const { table, stamps } = probe;
  const sample = rows.map((row) => table.cell(row, index));
  const timely =
    index === dateColumn ||
    (!unitIn(header) && (/datum|date|\bcas\b|time/.test(fold(header)) || stampIn(header) !== undefined));
  const votes = { date: 0, time: 0, number: 0, text: 0 };
  let timed = false;
  rows.forEach((row, at) => {
    if (!sample[at]) return;
    const number = probe.isNumber(row, index);
    if ((!number || (probe.numericDates && timely)) && stamps.read(row, index)) {
      votes[stamps.form === 'none' ? 'time' : 'date']++;
      timed ||= stamps.form !== 'none' && stamps.seconds > 0;
    } else if (number) votes.number++;
    else if (!NO_VALUE.test(fold(sample[at]))) votes.text++;
  });
  const most = Math.max(...Object.values(votes));
  const kind =
    index === dateColumn
      ? 'date'
      : most === 0
        ? 'empty'
        : (['date', 'time', 'number', 'text'] as const).find((name) => votes[name] === most);
  const suffix = kind === 'number' ? sample.map(suffixOf).find(Boolean) : undefined;
  return {
    index,
    header,
    sample,
    kind: kind === 'date' && timed ? 'dateTime' : (kind ?? 'text'),
    ...(suffix && { suffix }),
  };
}

function layoutFrom(probe: Probe, firstRow: number, numberColumns: number[], dateColumn?: number): Layout {
  const { table } = probe;
  const headerAt = headerRowsAbove(probe, firstRow, numberColumns, dateColumn);
  const headerRows = headerAt.map((row) => table.cells(row));
  const left = table.rowCount - firstRow;
  // The first rows, and others from all over; the steps are uneven so as not to fall on one time of day.
  const spread = upTo(24).map((step) => Math.floor(left * ((step * 0.618_034) % 1)));
  const sampleRows = [...new Set([...upTo(Math.min(left, 12)), ...spread])]
    .sort((a, b) => a - b)
    .map((row) => firstRow + row)
    .filter((row) => (dateColumn === undefined ? !table.isBlank(row) : probe.isDate(row, dateColumn)));
  const width = Math.max(...[...headerAt, ...sampleRows, firstRow].map((row) => table.width(row)));
  const columns = upTo(width).map((index) => {
    // A merged cell of an upper row also covers the columns to its right.
    const parts = headerRows.map((cells, level) =>
      level < headerRows.length - 1 && numberColumns.includes(index)
        ? cells.slice(numberColumns[0], index + 1).findLast(Boolean)
        : cells[index],
    );
    return describeColumn(probe, sampleRows, index, parts.filter(Boolean).join(' '), dateColumn);
  });
  const preamble = upTo(headerAt[0] ?? firstRow).map((row) => table.cells(row).filter(Boolean));
  return { table, preamble, headerRows, firstRow, sampleRows, columns, numericDates: probe.numericDates, dateColumn };
}

/** Where the dated rows, their header and the lines above it are; none if no row has a date and a number. */
export function findDatedLayout(table: Table): Layout | undefined {
  let found: { probe: Probe; run: Run } | undefined;
  for (const numericDates of [false, true]) {
    const probe = new Probe(table, numericDates);
    const run = (found?.run.length ?? 0) < 3 ? longestRun(probe) : undefined;
    if (run && run.length > (found?.run.length ?? 0)) found = { probe, run };
  }
  // One date above a long column of values is its title.
  if (!found || (found.run.length < 3 && table.rowCount > PREAMBLE_ROWS)) return undefined;
  const { probe, run } = found;
  // Rows above the run that look like data are data: a bad date among them must be refused, not taken for a header.
  const looksLikeData = (row: number): boolean =>
    run.numberColumns.some((column) => probe.isNumber(row, column)) &&
    (probe.isDate(row, run.column) ||
      /\d\d.*\d\d/.test(table.cell(row, run.column)) ||
      (run.numberColumns.length < 20 &&
        run.numberColumns.every((column) => probe.isNumber(row, column)) &&
        table.width(row) === table.width(run.row) &&
        !TIME_WORD.test(fold(table.cell(row, run.column)))));
  let firstRow = run.row;
  for (let row = probe.rowAbove(firstRow); row >= 0 && looksLikeData(row); row = probe.rowAbove(row)) firstRow = row;
  const layout = layoutFrom(probe, firstRow, run.numberColumns, run.column);
  const isFraction = (cell: string): boolean => /^(0[.,]\d+|[01])$/.test(cell);
  const fractionalTime = layout.columns.some(
    ({ header, sample }) => /\bcas\b|time/.test(fold(header)) && !unitIn(header) && sample.every(isFraction),
  );
  return fractionalTime ? layoutFrom(new Probe(table, true), firstRow, run.numberColumns, run.column) : layout;
}

/** Values with no dates: one column of numbers, or several under headers that name units. */
export function findBareLayout(table: Table): Layout | undefined {
  const probe = new Probe(table, false);
  const isData = (row: number): boolean => {
    const filled = table.cells(row).filter(Boolean).length;
    return filled > 0 && probe.numberColumns(row).length === filled;
  };
  const firstRow = upTo(Math.min(table.rowCount, PREAMBLE_ROWS)).find(isData);
  if (firstRow === undefined || table.rowCount - firstRow < SHORTEST_BARE) return undefined;
  const layout = layoutFrom(probe, firstRow, probe.numberColumns(firstRow));
  const filled = layout.columns.filter(({ kind }) => kind !== 'empty');
  const fits =
    filled.every(({ kind }) => kind === 'number') &&
    (filled.length === 1 || filled.some(({ header }) => unitIn(header)));
  return fits ? layout : undefined;
}
