import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { LIMITS } from '../limits';
import type { Column, Layout } from './layout';
import { CHANNEL_LABEL, eicIn, fold, isOnlyUnit, meaningOf } from './words';

/** The rows and columns of a table that belong to one offtake point and, in a long table, one channel. */
export interface Part {
  /** Tells it from the table's other parts. */
  label?: string;
  eic?: string;
  /** What its rows' own cells, or its sheet's name, say of its channel and unit. */
  context: string;
  /** Absent when all rows belong to it. */
  rows?: number[];
  columns: Column[];
}

function isKey({ kind, header, sample }: Column): boolean {
  if (kind !== 'text') return false;
  const cells = sample.filter(Boolean);
  const isChannel = (cell: string): boolean =>
    meaningOf(cell).named === true && !['vt', 'nt'].includes(meaningOf(cell).role ?? '');
  return cells.every(eicIn) || cells.every(isOnlyUnit) || (CHANNEL_LABEL.test(fold(header)) && cells.every(isChannel));
}

function byRows({ table, columns, firstRow }: Layout, keys: Column[]): Part[] {
  const groups = new Map<string, number[]>();
  let cells: string[] = [];
  let rows: number[] = [];
  for (let row = firstRow; row < table.rowCount; row++) {
    // A row that names nothing, as under a merged cell, stays with the rows above it; so does a repeated header.
    const stays = ({ index, header }: Column, at: number): boolean =>
      table.isEmpty(row, index) || table.holds(row, index, cells[at] ?? '') || table.holds(row, index, header);
    if (!keys.every(stays)) {
      cells = keys.map(({ index }, at) => table.cell(row, index) || (cells[at] ?? ''));
      rows = groups.get(cells.join(' ')) ?? [];
      groups.set(cells.join(' '), rows);
      if (groups.size > LIMITS.files)
        refuse(msg('readings.refusal.tooManyFiles', { limit: LIMITS.files }), 'file', 413);
    }
    if (groups.size === 0) groups.set('', rows);
    rows.push(row);
  }
  return [...groups].map(([context, ownRows]) => ({
    ...(groups.size > 1 && { label: context }),
    eic: eicIn(context),
    context: context.replace(eicIn(context) ?? '', ''),
    rows: ownRows,
    columns,
  }));
}

export function partsOf(layout: Layout, sheetName = ''): Part[] {
  const { columns, preamble } = layout;
  const keys = columns.filter(isKey);
  const headed = [...new Set(columns.flatMap(({ header }) => eicIn(header) ?? []))];
  const above = [...new Set(preamble.flat().flatMap((cell) => eicIn(cell) ?? []))];
  if (keys.length === 0 && headed.length > 1)
    return headed.map((eic) => ({
      label: eic,
      eic,
      context: '',
      columns: columns.filter(({ header }) => (eicIn(header) ?? eic) === eic),
    }));
  const eic = headed[0] ?? (above.length === 1 ? above[0] : eicIn(sheetName));
  const parts =
    keys.length > 0
      ? byRows(layout, keys)
      : [{ context: /dodavk|jalov/.test(fold(sheetName)) ? sheetName : '', columns }];
  return parts.map((part: Part) => ({ ...part, eic: part.eic ?? eic }));
}
