import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { parseAddress } from '../file/address';
import { between, tableOfRows, type Table } from '../file/table';
import type { FileOptions } from '../options';
import type { Glimpse } from '../reading';
import { layoutFrom, type Layout } from '../table/layout';
import { Probe } from '../table/probe';
import { fold, TOTALS } from '../table/words';

const SHOWN = { rows: 60, columns: 26, characters: 40 };

export function glimpseOf(name: string, table: Table): Glimpse {
  const rows = between(0, Math.min(table.rowCount, SHOWN.rows)).map((row) =>
    between(0, Math.min(table.width(row), SHOWN.columns)).map((column) =>
      table.cell(row, column).slice(0, SHOWN.characters),
    ),
  );
  return { name, rows: rows.slice(0, rows.findLastIndex((cells) => cells.length > 0) + 1) };
}

/** The dates and values that run from two cells: down if they share a row, to the right if they share a column. */
export function pointed(table: Table, cells: NonNullable<FileOptions['cells']>): Layout {
  const [dates, values] = [parseAddress(cells.dates), parseAddress(cells.values)];
  const down = dates.row === values.row;
  if (
    down === (dates.column === values.column) ||
    values.row >= table.rowCount ||
    table.isEmpty(values.row, values.column)
  )
    refuse(msg('readings.refusal.badCells', cells), 'options.cells');
  const cellAt = (line: number, place: number): string =>
    down ? table.cell(place, line) : line < table.rowCount ? table.cell(line, place) : '';
  const [dateLine, valueLine, first] = down
    ? [dates.column, values.column, dates.row]
    : [dates.row, values.row, dates.column];
  const places = between(first, down ? table.rowCount : table.width(valueLine)).filter((place) =>
    cellAt(valueLine, place),
  );
  // Down a column, the cells keep their letters. A time of day may stand next to the date.
  const [dateColumn, valueColumn] = down ? [dateLine, valueLine] : [0, 1];
  const timed = down && dateLine + 1 !== valueLine && /^\d\d?:\d\d/.test(cellAt(dateLine + 1, first));
  const lineOf = (date: string, value: string, time = ''): string[] =>
    between(0, Math.max(dateColumn + 1, valueColumn) + 1).map((column) =>
      column === dateColumn ? date : column === valueColumn ? value : column === dateColumn + 1 ? time : '',
    );
  const header = between(Math.max(0, first - 2), first)
    .map((place) => cellAt(valueLine, place))
    .filter((cell) => /\p{L}/u.test(cell));
  const titles = between(0, Math.min(dates.row, values.row, SHOWN.rows)).filter(
    (row) => table.filled(row).length === 1,
  );
  const rows = places.map((place) =>
    lineOf(cellAt(dateLine, place), cellAt(valueLine, place), timed ? cellAt(dateLine + 1, place) : ''),
  );
  const long = tableOfRows(
    [...titles.map((row) => table.filled(row)), lineOf('', header.join(' ')), ...rows],
    table.separator,
    {
      origins: [...titles, 0, ...places.map((place) => (down ? place : valueLine))],
    },
  );
  const firstRow = titles.length + 1;
  const sample = between(firstRow, Math.min(long.rowCount, firstRow + SHOWN.rows)).filter(
    (row) => !TOTALS.test(fold(long.cell(row, dateColumn))),
  );
  const reads = (probe: Probe): boolean =>
    sample.filter((row) => probe.isDate(row, dateColumn)).length > 0.8 * sample.length;
  // Small numbers could count months or days, so the user is asked.
  const counts = /^\d{1,3}\.?$/.test(long.cell(firstRow, dateColumn));
  const probe = (['plain', 'numeric', 'year', 'worded'] as const)
    .map((style) => new Probe(long, style))
    .find((own) => !counts && reads(own));
  return {
    ...layoutFrom(probe ?? new Probe(long, 'counted'), firstRow, [valueColumn], dateColumn, { rows: [titles.length] }),
    made: 'pointed',
  };
}
