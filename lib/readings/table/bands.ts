import { meaningOf } from './meaning';
import { fold } from './words';

/** These are the high tariff only beside a low one. */
export const DAYTIME = /\b(den|denn\w+|day|peak|spick\w+)\b/;
const BAND_HEADER = /tarif|pasm|sadzb|sazb|\bband|\brate\b/;
/** The high and the low tariff, under a header that speaks of tariffs. */
const MARKS = ['v n', 'i ii', '1 2'];

/** If a column's texts are the two tariffs: "VT" or "NT" for each one that does not say so by itself. */
export function bandsOf(header: string, cells: string[]): Map<string, string> | undefined {
  const [first, second] = cells;
  if (first === undefined || second === undefined || cells.length > 2) return undefined;
  const mark = (cell: string): string => fold(cell).replace(/\.$/, '');
  for (const [high, low] of [
    [first, second],
    [second, first],
  ] as const) {
    if (BAND_HEADER.test(fold(header)) && MARKS.includes(`${mark(high)} ${mark(low)}`))
      return new Map([
        [high, 'VT'],
        [low, 'NT'],
      ]);
    if (meaningOf(low).role !== 'nt') continue;
    const { role, tariff, why } = meaningOf(high);
    if (role === 'vt') return new Map();
    if (!why && tariff !== 'nt' && DAYTIME.test(fold(high))) return new Map([[high, 'VT']]);
  }
  return undefined;
}
