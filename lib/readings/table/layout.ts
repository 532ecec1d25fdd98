import { between, type Table } from '../file/table';
import { headerAbove, headerCells, type Header } from './header';
import { meaningOf } from './meaning';
import { Probe, suffixOf, type DateStyle } from './probe';
import { isYear } from './when';
import {
  CARRIED,
  DAY_WORD,
  fold,
  MONTH_WORD,
  NO_VALUE,
  QUARTER_WORD,
  stampIn,
  TIME_WORD,
  unitIn,
  YEAR_WORD,
} from './words';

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
  /** The heading of these rows, where one header serves several runs of them. */
  section?: string;
  /** The name on the sheet's tab. */
  tab?: string;
  /** Lines that the sheet has over all its tables. */
  outer?: string[];
  /** The rows of the header, which a long export may repeat. */
  headerRows: string[][];
  headerAt: number[];
  firstRow: number;
  sampleRows: number[];
  columns: Column[];
  style: DateStyle;
  /** Absent for a bare column of values. */
  dateColumn?: number;
  /** The table was rearranged, or the user pointed at it: `dateColumn` is beyond doubt. */
  made?: 'rearranged' | 'pointed';
  /** The rearranged table's months were written in Roman numerals, none beyond IV. */
  romans?: boolean;
  /** Columns of numbers that have no place in the rearranged table. */
  dropped?: Pick<Column, 'index' | 'header'>[];
}

const PREAMBLE_ROWS = 300;
const DATE_COLUMNS = 24;
/** So many dated rows in a run are the data, whatever follows. */
const CERTAIN_RUN = 30;
const SHORTEST_BARE = 24;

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
    if (!continued && !probe.isDate(at, column)) {
      if (run.numberColumns.length > 0 && (probe.isTotal(at) || probe.isRemark(at))) continue;
      break;
    }
    const numbers = probe.numberColumns(at, column);
    if (numbers.length > run.numberColumns.length) run.numberColumns = numbers;
    if (++run.length > 50_000) break;
  }
  return run;
}

/** A plain number is a date only under a header that says so, or with no header and a fraction of a day. */
function mayBeDate(probe: Probe, row: number, column: number): boolean {
  const { table, style } = probe;
  if (style === 'plain' || style === 'worded') return true;
  const cell = table.cell(row, column);
  let above = probe.rowAbove(row);
  if (above < 0) return style === 'numeric' && cell.length >= 5 && table.rowCount >= SHORTEST_BARE;
  const isPassed = (at: number): boolean =>
    table.isEmpty(at, column) || probe.isRemark(at) || CARRIED.test(fold(table.cell(at, column)));
  for (let steps = 0; steps < 3 && isPassed(above) && probe.rowAbove(above) >= 0; steps++)
    above = probe.rowAbove(above);
  const header = fold(table.cell(above, column));
  if (style === 'day') return DAY_WORD.test(header) || /^(datum|date)$/.test(header);
  if (style === 'year') return YEAR_WORD.test(header) || /^(obdobie?|period)$/.test(header);
  if (cell.length <= 3) return MONTH_WORD.test(header) || QUARTER_WORD.test(header) || /^obdobie?$/.test(header);
  return (
    !unitIn(header) && (TIME_WORD.test(header) || /^(ts?|epoch|unix\w*)$/.test(header) || stampIn(header) !== undefined)
  );
}

function longestRun(probe: Probe): Run | undefined {
  const { table } = probe;
  let best: Run | undefined;
  const triedUpTo: number[] = [];
  for (const row of probe.firstRows(PREAMBLE_ROWS))
    for (let column = 0; column < Math.min(table.width(row), DATE_COLUMNS); column++) {
      if (row < (triedUpTo[column] ?? 0) || !probe.isDate(row, column) || !mayBeDate(probe, row, column)) continue;
      // A month that heads the rows under it is not one of them.
      if (probe.isRemark(row) || probe.isNumbering(row)) continue;
      const run = runFrom(probe, row, column);
      triedUpTo[column] = row + run.length;
      if (run.numberColumns.length > 0 && run.length > (best?.length ?? 0)) best = run;
      if (best && best.length >= CERTAIN_RUN) return best;
    }
  return best;
}

function describeColumn(probe: Probe, rows: number[], index: number, header: string, dateColumn?: number): Column {
  const { table, stamps } = probe;
  const sample = rows.map((row) => table.cell(row, index));
  const timely =
    index === dateColumn ||
    (!unitIn(header) &&
      !meaningOf(header).register &&
      (/datum|date|\bcas\b|time/.test(fold(header)) || stampIn(header) !== undefined));
  const votes = { date: 0, time: 0, number: 0, text: 0 };
  let timed = false;
  rows.forEach((row, at) => {
    if (!sample[at]) return;
    const number = probe.isNumber(row, index);
    if ((!number || (probe.style === 'numeric' && timely)) && stamps.read(row, index)) {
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

export function layoutFrom(
  probe: Probe,
  firstRow: number,
  numberColumns: number[],
  dateColumn?: number,
  given?: Header,
): Layout {
  const { table } = probe;
  const header = given ?? headerAbove(probe, firstRow, numberColumns, dateColumn);
  const left = table.rowCount - firstRow;
  // Under a merged date, a row has a label or a time of its own.
  const continues = (row: number): boolean =>
    table.isEmpty(row, dateColumn ?? 0) &&
    !probe.isTotal(row) &&
    probe.numberColumns(row).length > 0 &&
    probe.numberColumns(row).length < table.filled(row).length;
  // The first rows, and others from all over; the steps are uneven so as not to fall on one time of day.
  const spread = between(0, 24).map((step) => Math.floor(left * ((step * 0.618_034) % 1)));
  const sampleRows = [...new Set([...between(0, Math.min(left, 12)), ...spread])]
    .sort((a, b) => a - b)
    .map((row) => firstRow + row)
    .filter((row) =>
      dateColumn === undefined ? !table.isBlank(row) : probe.isDate(row, dateColumn) || continues(row),
    );
  const width = Math.max(...[...header.rows, ...sampleRows, firstRow].map((row) => table.width(row)));
  const groupable = between(0, header.rows.length > 1 ? width : 0).filter(
    (index) =>
      index !== dateColumn && (numberColumns.includes(index) || sampleRows.some((row) => probe.isNumber(row, index))),
  );
  const columns = between(0, width).map((index) => {
    const text = headerCells(table, header.rows, index, groupable).filter(Boolean).join(' ');
    return describeColumn(probe, sampleRows, index, text, dateColumn);
  });
  return {
    table,
    preamble: between(0, header.rows[0] ?? firstRow).flatMap((row) => (table.isBlank(row) ? [] : [table.filled(row)])),
    section: header.section === undefined ? undefined : table.filled(header.section).join(' '),
    headerRows: header.rows.map((row) => table.cells(row)),
    headerAt: header.rows,
    firstRow,
    sampleRows,
    columns,
    style: probe.style,
    dateColumn,
  };
}

/** Where the dated rows, their header and the lines above it are; none if no row has a date and a number. */
export function findDatedLayout(table: Table): Layout | undefined {
  let found: { probe: Probe; run: Run } | undefined;
  for (const style of ['plain', 'numeric', 'day', 'year', 'worded'] as const) {
    const probe = new Probe(table, style);
    const run = (found?.run.length ?? 0) < 3 ? longestRun(probe) : undefined;
    if (run && run.length > (found?.run.length ?? (style === 'worded' ? 1 : 0))) found = { probe, run };
  }
  // One date above a long column of values is its title.
  if (!found || (found.run.length < 3 && found.probe.firstRows(PREAMBLE_ROWS + 1).length > PREAMBLE_ROWS))
    return undefined;
  const { probe, run } = found;
  // Rows above the run that look like data are data: a bad date among them must be refused, not taken for a header.
  const looksLikeData = (row: number): boolean =>
    run.numberColumns.some((column) => probe.isNumber(row, column)) &&
    (probe.isDate(row, run.column) ||
      CARRIED.test(fold(table.cells(row).find(Boolean) ?? '')) ||
      /\d\d.*\d\d/.test(table.cell(row, run.column)) ||
      (run.numberColumns.length < 20 &&
        run.numberColumns.every((column) => probe.isNumber(row, column) && !isYear(table.cell(row, column))) &&
        table.width(row) === table.width(run.row) &&
        !TIME_WORD.test(fold(table.cell(row, run.column)))));
  const shapeOf = (row: number): string =>
    table
      .cell(row, run.column)
      .replace(/\d+/g, '0')
      .replace(/\p{L}+/gu, 'a');
  const isLikeFirst = (row: number): boolean =>
    probe.isDate(row, run.column) && shapeOf(row) === shapeOf(run.row) && probe.rowAbove(row) >= 0;
  let firstRow = run.row;
  for (let row = probe.rowAbove(firstRow); row >= 0; row = probe.rowAbove(row)) {
    if (looksLikeData(row)) firstRow = row;
    // A date with no value yet is a row like the others.
    else if (table.filled(row).length === 1 && row === firstRow - 1 && isLikeFirst(row)) firstRow = row;
    else break;
  }
  const layout = layoutFrom(probe, firstRow, run.numberColumns, run.column);
  const isFraction = (cell: string): boolean => /^(0[.,]\d+|[01])$/.test(cell);
  const fractionalTime = layout.columns.some(
    ({ header, sample }) => /\bcas\b|time/.test(fold(header)) && !unitIn(header) && sample.every(isFraction),
  );
  return fractionalTime ? layoutFrom(new Probe(table, 'numeric'), firstRow, run.numberColumns, run.column) : layout;
}

/** Values with no dates: one column of numbers, or several under headers that name units. */
export function findBareLayout(table: Table): Layout | undefined {
  const probe = new Probe(table);
  const isData = (row: number): boolean => {
    const filled = table.cells(row).filter(Boolean).length;
    return filled > 0 && probe.numberColumns(row).length === filled;
  };
  const firstRow = probe.firstRows(PREAMBLE_ROWS).find(isData);
  if (firstRow === undefined || table.rowCount - firstRow < SHORTEST_BARE) return undefined;
  const layout = layoutFrom(probe, firstRow, probe.numberColumns(firstRow));
  const filled = layout.columns.filter(({ kind }) => kind !== 'empty');
  const fits =
    filled.every(({ kind }) => kind === 'number') &&
    (filled.length === 1 || filled.some(({ header }) => unitIn(header)));
  return fits ? layout : undefined;
}
