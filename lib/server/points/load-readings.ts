import type { MeterReading as MeterReadingRow, ProfileMonth, UsageTotal } from '@/generated/prisma/client';
import { addMonths, byFirstDay, monthOf, overlap, type DayRange } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import type { MeterReading, StoredReadings } from '@/lib/points/stored-readings';
import { mergeProfiles } from '@/lib/readings/merge';
import { unpackMonths, type PackedMonth } from '@/lib/readings/pack';
import type { Profile } from '@/lib/readings/profile';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import { usageSchema, type Usage } from '@/lib/readings/usage';
import type { Tx } from '../platform/db';

const ALWAYS: DayRange = { from: EARLIEST_DAY, to: LATEST_DAY };

function groupBy<Row>(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}

/** `rows` come lowest rank first. */
function toProfile(rows: ProfileMonth[], days: DayRange): Profile | undefined {
  const layers = [...groupBy(rows, ({ uploadId }) => uploadId).values()].flatMap(
    (months) => unpackMonths(months.map((row) => ({ ...row, start: row.start.getTime() }) as PackedMonth)) ?? [],
  );
  if (layers.length === 0) return undefined;
  const { profile } = mergeProfiles(layers);
  const part = sliceProfile(profile, spanOf(profile, days));
  return part.channels.offtake.length > 0 ? part : undefined;
}

/** `rows` come highest rank first. */
function toTotals(rows: UsageTotal[], days: DayRange): Usage[] {
  const shown: UsageTotal[] = [];
  for (const row of rows) if (!shown.some((other) => overlap(other, row))) shown.push(row);
  return shown
    .filter((row) => overlap(row, days))
    .sort(byFirstDay)
    .map(({ usage }) => usageSchema.parse(usage));
}

export function toMeterReading({ day, vtKwh, ntKwh, newMeter }: MeterReadingRow): MeterReading {
  return { day, vtKwh: vtKwh.toFixed(), ...(ntKwh && { ntKwh: ntKwh.toFixed() }), ...(newMeter && { newMeter }) };
}

/** Those inside the days, and the one on either side that their first and last periods run to. */
function around(readings: MeterReading[], { from, to }: DayRange): MeterReading[] {
  const before = readings.findLastIndex(({ day }) => day < from);
  const last = readings.findIndex(({ day }) => day >= to);
  return readings.slice(Math.max(before, 0), last < 0 ? readings.length : last + 1);
}

/** The profile is cut to `days`; a total that only touches them comes whole. Three queries for any number of points. */
export async function loadReadingsOfMany(
  tx: Tx,
  pointIds: string[],
  days: DayRange = ALWAYS,
): Promise<(pointId: string) => StoredReadings> {
  const where = { pointId: { in: pointIds } };
  const months = await tx.profileMonth.findMany({
    where: {
      ...where,
      month: { gte: addMonths(days.from, -1), lte: monthOf(days.to) },
      // In summer, a month on standard time reaches an hour into the next.
      OR: [{ month: { gte: monthOf(days.from) } }, { clock: 'standard' }],
    },
    orderBy: { upload: { rank: 'asc' } },
  });
  const totals = await tx.usageTotal.findMany({ where, orderBy: { upload: { rank: 'desc' } } });
  const typed = await tx.meterReading.findMany({ where, orderBy: { day: 'asc' } });
  const point = ({ pointId }: { pointId: string }): string => pointId;
  const grouped = { months: groupBy(months, point), totals: groupBy(totals, point), typed: groupBy(typed, point) };
  // Each point is unpacked only when asked for, so a batch holds one profile at a time.
  return (pointId) => ({
    profile: toProfile(grouped.months.get(pointId) ?? [], days),
    totals: toTotals(grouped.totals.get(pointId) ?? [], days),
    meterReadings: around((grouped.typed.get(pointId) ?? []).map(toMeterReading), days),
  });
}

export async function loadReadings(tx: Tx, pointId: string, days?: DayRange): Promise<StoredReadings> {
  return (await loadReadingsOfMany(tx, [pointId], days))(pointId);
}
