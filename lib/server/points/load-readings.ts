import type { ProfileMonth, UsageTotal } from '@/generated/prisma/client';
import { addMonths, byFirstDay, covers, monthOf, overlap, type DayRange } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import { groupBy } from '@/lib/core/group-by';
import { readWithin, withMeters, type MeterReading } from '@/lib/points/meters';
import type { StoredReadings } from '@/lib/points/stored-readings';
import { mergeProfiles } from '@/lib/readings/merge';
import { unpackMonths, type PackedMonth } from '@/lib/readings/pack';
import type { Profile } from '@/lib/readings/profile';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import { usageSchema, type Usage } from '@/lib/readings/usage';
import type { Tx } from '../platform/db';
import { loadRegisters } from './load-meters';
import { loadTenancies, type Tenancy } from './tenancy';

const ALWAYS: DayRange = { from: EARLIEST_DAY, to: LATEST_DAY };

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
function toTotals(rows: UsageTotal[], days: DayRange, tenancy: DayRange): Usage[] {
  const shown: UsageTotal[] = [];
  for (const row of rows) if (!shown.some((other) => overlap(other, row))) shown.push(row);
  return shown
    .filter((row) => overlap(row, days) && covers(tenancy, row))
    .sort(byFirstDay)
    .map(({ usage }) => usageSchema.parse(usage));
}

/** Those inside the days, and the one on either side that their first and last periods run to. */
function around(readings: MeterReading[], { from, to }: DayRange): MeterReading[] {
  const before = readings.findLastIndex(({ day }) => day < from);
  const last = readings.findIndex(({ day }) => day >= to);
  return readings.slice(Math.max(before, 0), last < 0 ? readings.length : last + 1);
}

type Reader = (tenancy: Tenancy) => StoredReadings;

async function readPlaces(tx: Tx, placeIds: string[], days: DayRange): Promise<Reader> {
  const where = { pointId: { in: placeIds } };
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
  const registersOf = await loadRegisters(tx, placeIds);
  const point = ({ pointId }: { pointId: string }): string => pointId;
  const grouped = { months: groupBy(months, point), totals: groupBy(totals, point) };
  // Each point is unpacked only when asked for, so a batch holds one profile at a time.
  return (tenancy) => {
    const { placeId, from, to } = tenancy;
    const [shown, { readings, meters }] = [overlap(days, tenancy), registersOf(placeId)];
    return {
      profile: shown && toProfile(grouped.months.get(placeId) ?? [], shown),
      totals: toTotals(grouped.totals.get(placeId) ?? [], days, tenancy),
      meterReadings: readWithin(withMeters(readings, meters), from, to),
    };
  };
}

/** Like `loadReadingsOfMany`, but with all of a tenancy's meter readings, which are few. */
export async function loadReadingsWithPast(
  tx: Tx,
  pointIds: string[],
  days: DayRange,
): Promise<(pointId: string) => StoredReadings> {
  const tenancyOf = await loadTenancies(tx, pointIds);
  const read = await readPlaces(tx, [...new Set(pointIds.map((id) => tenancyOf(id).placeId))], days);
  return (pointId) => read(tenancyOf(pointId));
}

/**
 * Nothing of another tenant's days is ever among them. The profile is cut to `days`; a total that only touches them
 * comes whole. It takes the same few queries for any number of points.
 */
export async function loadReadingsOfMany(
  tx: Tx,
  pointIds: string[],
  days: DayRange = ALWAYS,
): Promise<(pointId: string) => StoredReadings> {
  const readingsOf = await loadReadingsWithPast(tx, pointIds, days);
  return (pointId) => {
    const readings = readingsOf(pointId);
    return { ...readings, meterReadings: around(readings.meterReadings, days) };
  };
}

/** Whichever tenant's they are, to see what an upload would change. */
export async function loadPlaceReadings(tx: Tx, placeId: string, days: DayRange): Promise<StoredReadings> {
  return (await readPlaces(tx, [placeId], days))({ placeId, ...ALWAYS });
}

export async function loadReadings(tx: Tx, pointId: string, days?: DayRange): Promise<StoredReadings> {
  return (await loadReadingsOfMany(tx, [pointId], days))(pointId);
}
