import { yearUpTo } from '@/lib/analytics/windows';
import { byFirstDay, type DayRange } from '@/lib/core/calendar';
import { storedUsage } from '@/lib/points/stored-readings';
import { db } from '../platform/db';
import { readingSpan } from '../points/analyse-point';
import { loadReadings } from '../points/load-readings';
import type { Source } from './choose-readings';

/** A period's kWh as each side has it. A side is absent where it has no reading of exactly these days. */
export type SideBySide = DayRange & Partial<Record<Source, string>>;

/** The latest twelve months of the operator's readings of a linked point and of the customer's own, newest first. */
export async function compareSides(ownId: string, networkId: string): Promise<SideBySide[]> {
  const rows = new Map<string, SideBySide>();
  for (const [source, pointId] of [['operator', networkId] as const, ['own', ownId] as const]) {
    const span = await readingSpan(pointId);
    for (const { from, to, kwh } of span ? storedUsage(await loadReadings(db, pointId, yearUpTo(span.to))) : [])
      rows.set(from + to, { from, to, ...rows.get(from + to), [source]: kwh });
  }
  return [...rows.values()].sort(byFirstDay).reverse();
}
