import { between, tableOfRows, type Table } from '../file/table';
import { headerAbove } from '../table/header';
import { layoutFrom, type Layout } from '../table/layout';
import { identityIn, meaningOf } from '../table/meaning';
import { Probe } from '../table/probe';
import { titledPeriod } from '../table/titles';
import { spell } from '../table/when';
import { eicIn } from '../table/words';

const LONGEST = 5000;

/** A sheet of one period with a row per meter or tariff. Its rows get the date that a title names, or that the user will. */
export function undated(table: Table, around: Pick<Layout, 'tab' | 'outer'>): Layout | undefined {
  if (table.rowCount > LONGEST) return undefined;
  const probe = new Probe(table);
  for (const firstRow of probe.firstRows(40)) {
    const numbers = probe.numberColumns(firstRow);
    if (numbers.length === 0) continue;
    const header = headerAbove(probe, firstRow, numbers);
    if (header.rows.length === 0 || header.rows.some((row) => probe.hasValue(row))) continue;
    const found = { ...layoutFrom(probe, firstRow, numbers, undefined, header), ...around };
    const meanings = found.columns.filter(({ kind }) => kind === 'number').map((column) => meaningOf(column.header));
    const period = titledPeriod(found);
    const series = found.columns.some(({ header: text, sample }) => identityIn(text) || sample.some(eicIn));
    const states = meanings.some(({ register }) => register);
    const energy = meanings.some(({ role }) => role && role !== 'other');
    const short = table.rowCount - firstRow < 24;
    if (!((states || energy) && (series || (short && (period || (states && meanings.length > 1)))))) continue;

    const { length } = found.columns;
    const rows = between(0, table.rowCount).map((row) =>
      row < firstRow || probe.numberColumns(row).length === 0
        ? table.cells(row)
        : [...between(0, length).map((column) => table.cell(row, column)), period ? spell(period) : '?'],
    );
    const dated = new Probe(tableOfRows(rows, table.separator, { merges: table.merges }), period ? 'plain' : 'unknown');
    return { ...layoutFrom(dated, firstRow, numbers, length, header), made: 'rearranged' };
  }
  return undefined;
}
