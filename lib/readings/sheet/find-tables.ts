import { writeAddress } from '../file/address';
import { splitAgain } from '../file/delimited';
import { transposed, type Table } from '../file/table';
import type { Sheet } from '../file/workbook';
import { findBareLayout, findDatedLayout, type Layout } from '../table/layout';
import { Probe } from '../table/probe';
import { sections, sideBySide, stacked, type Block } from './blocks';
import { undated } from './undated';
import { unpivoted } from './wide';

/** A block of a sheet, with its layout if it holds dated numbers. */
export interface SheetTable {
  /** Its first cell, where the sheet has several tables. */
  address?: string;
  layout?: Layout;
}

/** Periods side by side over rows of quantities. The titles would become a column, so they are kept aside. */
function turned(table: Table): Layout | undefined {
  const view = transposed(table);
  const found = view && findDatedLayout(view);
  // One date over many columns of numbers is their title.
  const layout =
    found?.columns[found.dateColumn ?? 0]?.sample.every(Boolean) || found?.columns.some(({ kind }) => kind === 'time')
      ? found
      : undefined;
  const titles = new Probe(table)
    .firstRows(10)
    .filter((row) => row < (layout?.dateColumn ?? 0) && table.filled(row).length === 1);
  return layout && { ...layout, preamble: [...titles.map((row) => table.filled(row)), ...layout.preamble] };
}

/** `cuts` are the ways in which the block may still fall apart. */
function layoutsOf({ table, ...around }: Block, cuts: ('sides' | 'sections')[]): { table: Table; layout?: Layout }[] {
  const place = (layout: Layout | undefined): Layout | undefined =>
    layout && { ...layout, outer: around.outer, section: around.section ?? layout.section };
  const dated = place(findDatedLayout(table));
  const sides = dated && cuts.includes('sides') && sideBySide(dated);
  if (sides) return sides.flatMap((block) => layoutsOf(block, ['sections']));
  const runs = dated && cuts.includes('sections') && sections(dated);
  if (runs) return runs.flatMap((block) => layoutsOf(block, []));
  return [{ table, layout: place(unpivoted(table)) ?? dated ?? place(turned(table)) }];
}

function addressOf(table: Table, layout: Layout | undefined): string {
  const row =
    layout && !layout.made && layout.table === table ? layout.firstRow : (new Probe(table).firstRows(1)[0] ?? 0);
  return writeAddress({ row, column: Math.max(0, table.cells(row).findIndex(Boolean)) });
}

/** Every table of a sheet, each with its own dates, header and titles. */
export function tablesOf({ table, tab }: Sheet): SheetTable[] {
  const search = (whole: Table | undefined): SheetTable[] | undefined => {
    const found = whole ? stacked(whole).flatMap((block) => layoutsOf(block, ['sides', 'sections'])) : [];
    if (!found.some(({ layout }) => layout)) return undefined;
    return found.map(({ table: own, layout }) => ({
      address: found.length > 1 ? addressOf(own, layout) : undefined,
      layout: layout && { ...layout, tab },
    }));
  };
  const bare = (): Layout | undefined => {
    const layout = findBareLayout(table);
    return layout && { ...layout, tab };
  };
  return search(table) ?? search(splitAgain(table)) ?? [{ layout: bare() }];
}

/** The last resort, for a file none of whose sheets has dates: beside dated sheets these are lists and legends. */
export function undatedTableOf({ table, tab }: Sheet): SheetTable[] {
  const layout = undated(splitAgain(table) ?? table, { tab });
  return [{ layout: layout && { ...layout, tab } }];
}
