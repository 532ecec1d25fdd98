import { isDay } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { LOCALES } from '@/lib/i18n/locale';
import { msg, type Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import type { Table } from '@/lib/readings/file/table';
import type { MeterState } from '@/lib/readings/meter-states';
import { fold } from '@/lib/readings/table/words';
import { dayReader, numberOf } from './import/values';

/** In the blank sheet's order. */
export const ROUND_COLUMNS = [
  'point',
  'customer',
  'meter',
  'multiplier',
  'lastDay',
  'lastVt',
  'lastNt',
  'day',
  'vt',
  'nt',
  'code',
] as const;
export type RoundColumn = (typeof ROUND_COLUMNS)[number];

const TITLE_ROWS = 10;

export interface FilledRound {
  meters: { pointId: string; name: string; meter?: string; states: MeterState[] }[];
  problems: Message[];
}

function placesIn(headers: string[]): Map<RoundColumn, number> {
  const folded = headers.map(fold);
  return new Map(
    ROUND_COLUMNS.flatMap((column) => {
      const place = folded.findIndex((header) =>
        LOCALES.some((locale) => header === fold(say(locale, msg(`points.meters.sheet.${column}`)))),
      );
      return place < 0 ? [] : [[column, place] as const];
    }),
  );
}

/** The states written into a round's blank sheet; nothing for any other table. A row without a state is passed over. */
export function readRoundSheet(table: Table): FilledRound | undefined {
  const all = Array.from({ length: table.rowCount }, (_, row) => row);
  const isHeader = (row: number): boolean =>
    (['code', 'day', 'vt'] as const).every((column) => placesIn(table.cells(row)).has(column));
  const headerRow = all.slice(0, TITLE_ROWS).find(isHeader);
  if (headerRow === undefined) return undefined;
  const [places, rows] = [placesIn(table.cells(headerRow)), all.slice(headerRow + 1)];
  const dayOf = dayReader(table, rows, [places.get('day') ?? [], places.get('lastDay') ?? []].flat());
  const filled: FilledRound = { meters: [], problems: [] };
  for (const row of rows) {
    const faults: Message[] = [];
    const read = (column: RoundColumn, reader: (place: number) => string | Message): string | undefined => {
      const place = places.get(column);
      const value = place === undefined || table.isEmpty(row, place) ? undefined : reader(place);
      return typeof value === 'object' ? void faults.push(value) : value;
    };
    const text = (column: RoundColumn): string | undefined => read(column, (place) => table.cell(row, place));
    const number = (column: RoundColumn): string | undefined =>
      read(column, (place) => numberOf(table, row, place, 'kWh'));
    const state = (...[dayColumn, vtColumn, ntColumn]: [RoundColumn, RoundColumn, RoundColumn]): MeterState[] => {
      const [vt, nt] = [number(vtColumn), number(ntColumn)];
      if (vt === undefined && nt === undefined) return [];
      const day = read(dayColumn, (place) => dayOf(row, place)) ?? '';
      if (!isDay(day) && faults.length === 0)
        faults.push(msg('operator.import.notDay', { value: text(dayColumn) ?? '' }));
      return [{ day, closes: day, row: row + 1, values: { vt, nt } }];
    };
    const now = state('day', 'vt', 'nt');
    if (now.length + faults.length === 0) continue;
    const states = [...state('lastDay', 'lastVt', 'lastNt'), ...now];
    const pointId = idInput.safeParse(text('code')).data;
    if (!pointId) faults.push(msg('points.meters.sheet.noCode'));
    if (pointId && faults.length === 0)
      filled.meters.push({ pointId, name: text('point') ?? '', meter: text('meter'), states });
    else
      filled.problems.push(msg('points.meters.sheet.rowProblem', { row: String(row + 1), problem: faults[0] ?? '' }));
  }
  return filled;
}
