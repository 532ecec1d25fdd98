import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { LIMITS } from '../limits';
import { meterKey, type SeriesName } from '../meter-states';
import { keysOf, sharedStamps, type Key } from './keys';
import type { Column, Layout } from './layout';
import { titledEic, titledIdentity } from './titles';
import { whenIn } from './when';
import { eicIn, fold, isAnyUnit, isOnlyUnit, SUM, TOTALS } from './words';

/** The rows and columns of a table that belong to one offtake point and, in a long table, one channel. */
export interface Part extends SeriesName {
  /** Tells it from the table's other parts. */
  label?: string;
  /** Set where the table holds several offtake points: the EIC, name or meter number that tells this one. */
  series?: string;
  /** What its rows' own cells say of its channel and unit. */
  context: string;
  /** Its rows name no unit of ours, where other rows of the table do. */
  unitless?: boolean;
  /** Absent when all rows belong to it. */
  rows?: number[];
  columns: Column[];
  keys: Key[];
}

/** Rows with the same text in every key. */
interface Group {
  cells: string[];
  rows: number[];
}

function groupRows({ table, firstRow, dateColumn = 0, headerRows }: Layout, keys: Key[], several: boolean): Group[] {
  const groups = new Map<string, Group>();
  let group: Group = { cells: [], rows: [] };
  const headers = keys.map(({ index }) => headerRows.at(-1)?.[index] ?? '');
  // A row that names nothing, as under a merged cell, stays with the rows above it; so does a repeated header.
  const stays = (row: number): boolean =>
    keys.every(
      ({ index }, at) =>
        table.holds(row, index, group.cells[at] ?? '') ||
        table.isEmpty(row, index) ||
        table.holds(row, index, headers[at] as string),
    );
  for (let row = firstRow; row < table.rowCount; row++) {
    if (!stays(row)) {
      const own = keys.map(({ index }) => table.cell(row, index).replace(/^[-–]$/, ''));
      const labels = table.isEmpty(row, dateColumn)
        ? own
        : table.startsWithDigit(row, dateColumn)
          ? []
          : [table.cell(row, dateColumn)];
      const isSum = labels.some((cell) => TOTALS.test(fold(cell)));
      const changes = (...kinds: Key['kind'][]): boolean =>
        keys.some(({ kind }, at) => kinds.includes(kind) && own[at] && own[at] !== group.cells[at]);
      // Another point's empty cell is not the cell above it. A new meter alone may be a replacement.
      const another =
        changes('eic', 'name') ||
        (several && changes('meter') && !keys.some(({ kind }, at) => kind === 'name' && !own[at]));
      const cells = own.map((cell, at) => {
        const { kind, index } = keys[at] as Key;
        const inherits =
          table.mergeAt(row, index) ||
          (kind === 'channel'
            ? !changes('channel') || (isAnyUnit(group.cells[at] ?? '') && own.some((text) => SUM.test(fold(text))))
            : !another);
        return cell || (inherits ? (group.cells[at] ?? '') : '');
      });
      const name = cells.join('\n');
      if (!isSum) groups.set(name, (group = groups.get(name) ?? { cells, rows: groups.size === 0 ? group.rows : [] }));
      if (groups.size > 4 * LIMITS.files) refuseMany();
    }
    group.rows.push(row);
  }
  return groups.size > 0 ? [...groups.values()] : [group];
}

function refuseMany(): never {
  refuse(msg('readings.refusal.tooManyFiles', { limit: LIMITS.files }), 'file', 413);
}

function gather<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const gathered = new Map<string, Item[]>();
  for (const item of items) gathered.set(keyOf(item), [...(gathered.get(keyOf(item)) ?? []), item]);
  return [...gathered.values()];
}

const rowsOf = (groups: Group[]): number[] =>
  groups.length === 1 ? (groups[0] as Group).rows : groups.flatMap(({ rows }) => rows).sort((a, b) => a - b);

/** A ledger's "Elektrina 01/2025" and "Elektrina 02/2025" are one channel. */
function withoutPeriod(text: string): string {
  const when = whenIn(text);
  return when?.months && /\p{L}/u.test(when.rest) ? when.rest : text;
}

function byRows(layout: Layout, keys: Key[], several: boolean): Part[] {
  const labelOf = ({ kind, bands }: Key, cell: string): string =>
    bands?.get(cell) ?? (kind === 'channel' ? withoutPeriod(cell) : cell);
  const textOf = ({ cells }: Group, kind: Key['kind']): string =>
    cells.flatMap((cell, at) => (cell && keys[at]?.kind === kind ? [labelOf(keys[at], cell)] : [])).join(' ');
  const eicOf = (group: Group): string | undefined => eicIn(textOf(group, 'eic'));
  const nameOf = (group: Group): string => textOf(group, 'name') || (eicOf(group) ? '' : textOf(group, 'eic'));
  // A row that adds up the points is none of them.
  const isSum = (group: Group): boolean =>
    !eicOf(group) &&
    group.rows.every(
      (row) =>
        layout.table.isBlank(row) ||
        layout.table
          .cells(row)
          .some(
            (cell, at) => SUM.test(fold(cell)) && !keys.some(({ index, kind }) => index === at && kind === 'channel'),
          ),
    );
  const all = groupRows(layout, keys, several);
  const groups = all.length > 1 ? all.filter((group) => !isSum(group)) : all;
  const meters = keys.find(({ kind }) => kind === 'meter');

  const points = gather(groups, (group) => eicOf(group) ?? nameOf(group)).flatMap((own) => {
    const byMeter = gather(own, (group) => meterKey(textOf(group, 'meter')));
    if (!meters || byMeter.length === 1) return [{ own, apart: false }];
    // One meter follows another on one day at most. Meters that share more days run side by side.
    const { shared, all: stamps } = sharedStamps(layout, meters.index, rowsOf(own));
    const apart =
      shared >= byMeter.length ||
      (shared > 0 && shared === stamps) ||
      (several && !eicOf(own[0] as Group) && !nameOf(own[0] as Group));
    return apart ? byMeter.map((each) => ({ own: each, apart })) : [{ own, apart }];
  });
  const parts = points.flatMap(({ own, apart }) => {
    const last = own.at(-1) as Group;
    const [eic, meter, name] = [eicOf(last), textOf(last, 'meter') || undefined, nameOf(last) || undefined];
    const series = [eic ?? name, (apart || !(eic ?? name)) && meter].filter(Boolean).join(' ');
    return gather(own, (group) => textOf(group, 'channel')).map((channel): Part => {
      const context = textOf(channel[0] as Group, 'channel');
      const hasUnit = ({ cells }: Group): boolean => cells.some(isOnlyUnit);
      return {
        ...{ eic, meter, name, context, keys, columns: layout.columns },
        label: [(points.length > 1 || eic) && series, context].filter(Boolean).join(' '),
        series: points.length > 1 ? series || '–' : undefined,
        unitless: !channel.some(hasUnit) && groups.some(hasUnit),
        rows: groups.length === all.length && channel.length === all.length ? undefined : rowsOf(channel),
      };
    });
  });
  if (parts.length > LIMITS.files) refuseMany();
  return parts.length > 1 ? parts : parts.map((part) => ({ ...part, label: undefined }));
}

/** With `several`, meters that nothing ties to one point are series of their own. */
export function partsOf(layout: Layout, several: boolean): Part[] {
  const { columns } = layout;
  const keys = keysOf(layout);
  const headed = [...new Set(columns.flatMap(({ header }) => eicIn(header) ?? []))];
  if (headed.length > 1 && !keys.some(({ kind }) => kind === 'eic'))
    return headed.map((eic) => ({
      ...{ label: eic, eic, context: '', keys: [] },
      columns: columns.filter(
        ({ header, kind }) =>
          (eicIn(header) ?? (kind === 'number' && SUM.test(fold(header).split(' ')[0] ?? '') ? '' : eic)) === eic,
      ),
    }));
  const parts: Part[] = keys.length > 0 ? byRows(layout, keys, several) : [{ context: '', columns, keys }];
  return parts.map((part) => ({
    ...part,
    eic: part.eic ?? (part.series ? undefined : (headed[0] ?? titledEic(layout))),
    meter: part.meter ?? titledIdentity(layout, 'meter', 'maybeMeter'),
    name: part.name ?? titledIdentity(layout, 'point'),
  }));
}
