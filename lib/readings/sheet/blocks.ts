import { between, nextRow, refuseSize, type Table } from '../file/table';
import { LIMITS } from '../limits';
import { isHeaderRow } from '../table/header';
import type { Column, Layout } from '../table/layout';
import { meaningOf } from '../table/meaning';
import { Probe } from '../table/probe';
import { whenIn, whenOf } from '../table/when';
import { eicIn, fold } from '../table/words';

// A sheet may hold several tables: under one another, under one header with headings between, or side by side.

/** One table of a sheet. Its cells keep their addresses. */
export interface Block extends Pick<Layout, 'section' | 'outer'> {
  table: Table;
}

/** Longer sheets are exports, in which only rows without a number are looked at. */
const HANDMADE = 1000;

const lineOf = (table: Table, row: number): string => table.filled(row).join(' ');

function hasDigitCell(table: Table, row: number): boolean {
  for (let column = 0; column < table.width(row); column++) if (table.startsWithDigit(row, column)) return true;
  return false;
}

function checkCount(table: Table, blocks: number): void {
  if (blocks > LIMITS.files || blocks * table.rowCount > 4 * LIMITS.cells) refuseSize();
}

/** The rows that head a table: with a name for its dates, or with periods side by side. */
function headerRowsOf(probe: Probe): number[] {
  const { table } = probe;
  const rows: number[] = [];
  const isPeriod = (cell: string): boolean => (whenOf(cell)?.months ?? 0) > 0;
  const long = table.rowCount > HANDMADE;
  const mayHead = (row: number): boolean => table.width(row) > 1 && !(long && hasDigitCell(table, row));
  for (let row = 0; (row = nextRow(table, row, mayHead)) < table.rowCount; row++) {
    if (probe.hasValue(row)) continue;
    const dated = between(0, table.width(row)).filter((column) => probe.isDate(row, column));
    if (dated.length > 0 ? dated.length > 2 && table.filled(row).filter(isPeriod).length > 2 : isHeaderRow(probe, row))
      rows.push(row);
  }
  return rows;
}

/** The first row of the titles and upper header rows that lead to `header`, after the table that begins at `after`. */
function headingStart(probe: Probe, header: number, after: number): number {
  const { table } = probe;
  const dated = (row: number): boolean => between(0, table.width(row)).some((column) => probe.isDate(row, column));
  const isSetting = (row: number): boolean =>
    table.filled(row).length === 2 && /:$|^(rok|year)$/i.test(table.filled(row)[0] ?? '');
  const isData = (row: number): boolean =>
    probe.isTotal(row) ||
    (!isSetting(row) &&
      meaningOf(table.filled(row)[0] ?? '').why !== 'ratio' &&
      probe.numberColumns(row).length > 0 &&
      (dated(row) || (probe.hasValue(row) && table.filled(row).length > 1)));
  let start = header;
  while (start - 1 > after && !isData(start - 1)) start--;
  // Months that have no value yet still belong to the table above.
  while (start < header - 1 && dated(start) && probe.isRemark(start)) start++;
  return start;
}

/** Whether the lines over a repeated header are only the furniture of a printed page. */
function isPageBreak(table: Table, lines: string[], first: string[]): boolean {
  const telling = lines.filter((line) => line && !first.includes(line) && !/^(strana|page|list)\b/i.test(line));
  return table.rowCount > HANDMADE || (first.length === 0 && telling.length === 0)
    ? !telling.some((line) => eicIn(line) || meaningOf(line).role || line.split(' ').length <= 3)
    : telling.length === 0;
}

/** Tables under one another, each with a header of its own. */
export function stacked(table: Table): Block[] {
  const probe = new Probe(table);
  const [first, ...others] = headerRowsOf(probe);
  if (first === undefined || others.length === 0) return [{ table }];
  const linesOf = (from: number, to: number): string[] =>
    between(from, to)
      .map((row) => lineOf(table, row))
      .filter(Boolean);
  const starts = [0];
  let [header, titles] = [first, linesOf(0, first)];
  let outer = titles;
  for (const next of others) {
    const start = headingStart(probe, next, header);
    const same = lineOf(table, next) === lineOf(table, header);
    const lines = linesOf(start, next);
    if (same && isPageBreak(table, lines, titles)) continue;
    // A header over less than two rows is a header's upper row, or a box of particulars above the table.
    const rows = between(header + 1, Math.min(start, header + 40)).filter((row) => probe.numberColumns(row).length > 0);
    const whole =
      rows.length >=
      (same || starts.length > 1 || (probe.table.width(header) > 6 && !isHeaderRow(probe, header)) ? 1 : 2);
    if (whole) starts.push(start);
    header = next;
    titles = linesOf(starts.at(-1) as number, next);
    if (starts.length === 1) outer = titles;
  }
  if (starts.length === 1) return [{ table }];
  checkCount(table, starts.length);
  return starts.map((start, at) => ({
    table: table.view(between(start, starts[at + 1] ?? table.rowCount)),
    ...(at > 0 && { outer }),
  }));
}

/** Runs of rows under one header, each after a heading that names a point, a year or a month, or that starts the dates anew. */
export function sections(layout: Layout): Block[] | undefined {
  const { table, firstRow, dateColumn = 0, style, columns } = layout;
  const probe = new Probe(table, style);
  const stampColumns = columns.filter(({ kind }) => kind === 'date' || kind === 'dateTime' || kind === 'time');
  const stampOf = (row: number): string => stampColumns.map(({ index }) => table.cell(row, index)).join(' ');
  const yearless = columns[dateColumn]?.sample.every(
    (cell) => !whenOf(cell)?.year && !/\d{4}|\d[./]\d+[./]\d/.test(cell),
  );
  const headings: { row: number; lines: string[] }[] = [];
  let lines: string[] = [];
  let seen = new Set([stampOf(firstRow)]);
  const isPlain = (row: number): boolean => table.width(row) > 1 && table.startsWithDigit(row, dateColumn);
  const matters = (row: number): boolean =>
    !table.isBlank(row) && (lines.length > 0 || table.rowCount <= HANDMADE || !isPlain(row));
  for (let row = firstRow + 1; (row = nextRow(table, row, matters)) < table.rowCount; row++) {
    const cell = table.cell(row, dateColumn);
    const heads =
      !isPlain(row) &&
      probe.isRemark(row) &&
      !probe.isTotal(row) &&
      (!probe.isDate(row, dateColumn) || (whenOf(cell)?.months === 12 && style !== 'year'));
    if (heads) lines.push(lineOf(table, row));
    if (heads || !probe.isDate(row, dateColumn)) continue;
    const stamp = stampOf(row);
    const anew = seen.has(stamp) && (seen.size === 1 || stamp !== stampOf(probe.rowAbove(row - lines.length)));
    if (lines.some((line) => eicIn(line) || (yearless && whenIn(line)) || anew)) {
      headings.push({ row, lines });
      seen = new Set();
    }
    seen.add(stamp);
    lines = [];
  }
  if (headings.length === 0) return undefined;
  checkCount(table, headings.length);
  const rowsUpTo = (from: number, next: (typeof headings)[number] | undefined): number[] =>
    between(from, next?.row ?? table.rowCount).filter(
      (row) => isPlain(row) || !next?.lines.includes(lineOf(table, row)),
    );
  const outer = [...layout.preamble.map((cells) => cells.join(' ')), ...(layout.outer ?? [])];
  return [
    { table: table.view(rowsUpTo(0, headings[0])), outer: layout.outer },
    ...headings.map(({ row, lines: own }, at) => ({
      table: table.view([...layout.headerAt, ...rowsUpTo(row, headings[at + 1])]),
      section: own.join(' '),
      outer,
    })),
  ];
}

/** Tables side by side, each with dates of its own. */
export function sideBySide(layout: Layout): Block[] | undefined {
  const { table, columns, dateColumn = 0, firstRow, headerAt, sampleRows } = layout;
  const own = (column: Column): string =>
    fold(table.cell(headerAt.findLast((row) => !table.isEmpty(row, column.index)) ?? firstRow, column.index));
  const main = columns[dateColumn] as Column;
  const isGap = (column: Column | undefined): boolean => column?.kind === 'empty' && !column.header;
  const isDates = (column: Column): boolean =>
    column === main ||
    ['date', 'dateTime'].includes(column.kind) ||
    (headerAt.length > 0 && own(main) !== '' && own(column) === own(main));
  const [first, ...others] = columns.filter(isDates);
  const starts = [{ left: 0, dates: first as Column }];
  const lead = (first?.index ?? 0) - columns.findIndex((column) => !isGap(column));
  const hasNumbers = (from: number, to?: number): boolean =>
    columns.slice(from, to).some((column) => column.kind === 'number' && !isDates(column));
  for (const dates of others) {
    const last = starts.at(-1) as (typeof starts)[number];
    const gap = columns.slice(last.dates.index, dates.index).findLast(isGap);
    const left = gap ? gap.index + 1 : dates.index - lead;
    if (
      (gap || own(dates) === own(last.dates)) &&
      hasNumbers(last.dates.index + 1, left) &&
      hasNumbers(dates.index + 1)
    )
      starts.push({ left, dates });
  }
  const top = between(0, headerAt.at(-1) ?? firstRow);
  const rows = [...sampleRows, table.rowCount - 1];
  const isApart = ({ left, dates }: (typeof starts)[number]): boolean =>
    top.some((row) => !table.isEmpty(row, left) && (table.isEmpty(row, left - 1) || !headerAt.includes(row))) ||
    rows.some((row) => table.cell(row, dates.index) !== table.cell(row, first?.index ?? 0));
  // Portals repeat the same stamp before each channel.
  if (!starts.slice(1).some(isApart)) return undefined;
  checkCount(table, starts.length);
  return starts.map(({ left }, at) => {
    const right = (starts[at + 1]?.left ?? Infinity) - 1;
    const shared = top.filter((row) => at > 0 && !table.isBlank(row) && table.width(row) <= (starts[1]?.left ?? 0));
    return {
      table: table.view(between(0, table.rowCount), left, right),
      outer: [...shared.map((row) => lineOf(table, row)), ...(layout.outer ?? [])],
    };
  });
}
