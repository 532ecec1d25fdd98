import { between, type Table } from '../file/table';
import { bandsOf } from './bands';
import type { Column, Layout } from './layout';
import { identityIn, isLikelyOfftake, meaningOf, PRODUCED } from './meaning';
import { CHANNEL_LABEL, eicIn, fold, isAnyUnit, isOnlyUnit, PAPERWORK_WORD, STATUS, SUM, UNIT_LABEL } from './words';

/** A column whose cells say which series a row belongs to. A `channel` is a tariff, a direction, a commodity or a unit. */
export interface Key {
  index: number;
  kind: 'eic' | 'meter' | 'name' | 'channel';
  /** The tariffs that its texts stand for. */
  bands?: Map<string, string>;
}

/** Longer tables are exports, whose series all run through the same stamps. */
const HANDMADE = 2000;
const REMARK = /pozn|note|comment|remark|zapisal|zapsal|odcital|read by|doklad|faktur|invoice|typ odp|sposob|zpusob/;

function stampColumnsOf({ columns, dateColumn, made }: Layout): number[] {
  const dated = columns.filter(
    ({ kind, header, index }) =>
      index === dateColumn ||
      (!made &&
        (/^(rok|year|jahr|den|day|tag)$/.test(fold(header)) ||
          (['date', 'dateTime', 'time'].includes(kind) && !PAPERWORK_WORD.test(fold(header))))),
  );
  return dated.map(({ index }) => index);
}

interface Twins {
  row: number;
  /** The rows with the same stamp, itself among them. */
  others: Set<number>;
}

function rowsHolding(table: Table, from: number, columns: number[], cells: string[]): number[] {
  const rows: number[] = [];
  for (let row = from, end = table.rowCount; row < end; row++) {
    let same = 0;
    while (same < cells.length && table.holds(row, columns[same] as number, cells[same] as string)) same++;
    if (same === cells.length) rows.push(row);
  }
  return rows;
}

const knownTwins = new WeakMap<Layout, Twins[]>();

/** For a row from the start, the middle and the end of a long table. They are searched for once, for all its columns. */
function twinsOf(layout: Layout): Twins[] {
  const { table, firstRow, sampleRows } = layout;
  const columns = stampColumnsOf(layout);
  const search = (row = firstRow): Twins => {
    const cells = columns.map((index) => table.cell(row, index));
    return { row, others: new Set(rowsHolding(table, firstRow, columns, cells)) };
  };
  const twins =
    knownTwins.get(layout) ?? [sampleRows[0], sampleRows[sampleRows.length >> 1], sampleRows.at(-1)].map(search);
  knownTwins.set(layout, twins);
  return twins;
}

/** How many stamps come again with another text in `column`, and of how many. */
export function sharedStamps(layout: Layout, column: number, among?: number[]): { shared: number; all: number } {
  const { table, firstRow, dateColumn = 0 } = layout;
  const stampColumns = stampColumnsOf(layout);
  if ((among?.length ?? table.rowCount - firstRow) > HANDMADE) {
    const twins = twinsOf(layout);
    const shared = twins.filter(({ row, others }) =>
      (among ?? [...others]).some((other) => others.has(other) && !table.holds(other, column, table.cell(row, column))),
    );
    return { shared: shared.length, all: twins.length };
  }
  const texts = new Map<string, Set<string>>();
  let [cells, text] = [stampColumns.map(() => ''), ''];
  for (const row of among ?? between(firstRow, table.rowCount)) {
    if (table.isBlank(row) || SUM.test(fold(table.cell(row, dateColumn)))) continue;
    // Merged cells leave the rows under them empty.
    if (table.isEmpty(row, dateColumn) && (table.isEmpty(row, column) || SUM.test(fold(table.cell(row, column)))))
      continue;
    cells = stampColumns.map((index, at) => table.cell(row, index) || (cells[at] ?? ''));
    text = table.cell(row, column) || text;
    const stamp = cells.join(' ');
    if (!table.holds(row, column, layout.headerRows.at(-1)?.[column] ?? '\n'))
      texts.set(stamp, (texts.get(stamp) ?? new Set()).add(text));
  }
  return { shared: [...texts.values()].filter(({ size }) => size > 1).length, all: texts.size };
}

const textsOf = ({ sample }: Column): string[] => [
  ...new Set(sample.filter((cell) => cell && cell !== '-' && !SUM.test(fold(cell)))),
];

function kindOf(layout: Layout, column: Column): Key['kind'] | 'unexplained' | undefined {
  const { kind, header, sample, index } = column;
  if (index === layout.dateColumn || kind === 'dateTime' || kind === 'time') return undefined;
  const cells = textsOf(column);
  if (bandsOf(header, cells) && sharedStamps(layout, index).shared > 0) return 'channel';
  const [identity, text] = [identityIn(header), fold(header)];
  if (cells.length > 0 && cells.filter(eicIn).length > cells.length / 2) return 'eic';
  if (identity === 'meter' || identity === 'point')
    return identity === 'meter' ? 'meter' : /\beic\b/.test(text) ? 'eic' : 'name';
  if (identity === 'maybeMeter') {
    const states = layout.columns.some((other) => meaningOf(other.header).register);
    return kind === 'text' || states || cells.length <= sample.length / 2 || sharedStamps(layout, index).shared > 1
      ? 'meter'
      : undefined;
  }
  if (cells.length === 0 || kind === 'date' || (kind === 'number' && identity !== 'name')) return undefined;
  if (cells.every(isOnlyUnit) || (UNIT_LABEL.test(text) && cells.some(isAnyUnit))) return 'channel';
  if (STATUS.test(text) || REMARK.test(text) || meaningOf(header).unit || meaningOf(header).why === 'money')
    return undefined;
  const meanings = cells.map(meaningOf);
  const isTariff = meanings.every(({ tariff }) => tariff);
  if (CHANNEL_LABEL.test(text) && !isTariff && meanings.every(({ named }) => named)) return 'channel';
  if (
    layout.made === 'rearranged' &&
    identity === 'name' &&
    kind === 'text' &&
    cells.length === 1 &&
    !meanings[0]?.named
  )
    return 'name';
  // Any other column tells series apart only if it explains why a date comes again.
  if (cells.length < 2 && !sample.some((cell) => SUM.test(fold(cell)))) return undefined;
  const telling = cells.filter((cell, at) => meanings[at]?.named || isLikelyOfftake(fold(cell)));
  const names =
    identity === 'name' &&
    (!/^(nazov|nazev|name|entity id)/.test(text) || telling.every((cell) => PRODUCED.test(fold(cell))));
  const channel =
    telling.length > cells.length / 2 || (telling.length > 1 && telling.some((cell) => meaningOf(cell).tariff));
  const { shared, all } = sharedStamps(layout, index);
  if (channel && !names) return shared > 0 || meanings.some(({ why }) => why === 'commodity') ? 'channel' : undefined;
  if (shared <= (all > 3 ? 1 : 0)) return undefined;
  return identity ? 'name' : 'unexplained';
}

export function keysOf(layout: Layout): Key[] {
  if (layout.made === 'pointed') return [];
  const kinds = layout.columns.map((column) => kindOf(layout, column));
  const keys = layout.columns.flatMap((column, index): Key[] => {
    const kind = kinds[index];
    if (!kind || kind === 'unexplained') return [];
    return [{ index, kind, bands: kind === 'channel' ? bandsOf(column.header, textsOf(column)) : undefined }];
  });
  // Of the columns that say nothing of themselves, the one with the fewest texts names the series.
  const variety = ({ sample }: Column): number => new Set(sample).size;
  const [other] = layout.columns
    .filter((_, index) => kinds[index] === 'unexplained')
    .sort((a, b) => variety(a) - variety(b));
  const named = keys.some(({ kind, index }) => kind !== 'channel' && variety(layout.columns[index] as Column) > 1);
  if (!other || named) return keys;
  const channels = keys.filter(({ kind }) => kind === 'channel').map(({ index }) => layout.columns[index] as Column);
  // Beside a column of channels, a text that only follows the channel is its description.
  const follows = channels.some(
    ({ sample }) => new Set(sample.map((cell, at) => `${cell}\n${other.sample[at]}`)).size === new Set(sample).size,
  );
  const items = channels.some(({ sample }) => sample.some((cell) => isAnyUnit(cell) && !isOnlyUnit(cell)));
  return [...keys, { index: other.index, kind: follows || items ? ('channel' as const) : ('name' as const) }].sort(
    (a, b) => a.index - b.index,
  );
}
