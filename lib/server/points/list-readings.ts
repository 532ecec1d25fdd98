import { overlap, type DayRange } from '@/lib/core/calendar';
import { readWithin, withMeters, type MeterReading } from '@/lib/points/meters';
import { db } from '../platform/db';
import { registersAt } from './load-meters';
import { loadTenancy, toTenancy, type Tenancy } from './tenancy';

export interface UploadEntry extends DayRange {
  id: string;
  name: string;
  holds: 'quarterHours' | 'totals' | 'states';
  createdAt: Date;
}

export interface ReadingsOnFile {
  /** Newest first. */
  uploads: UploadEntry[];
  /** Oldest first. */
  meterReadings: MeterReading[];
}

async function listDuring(tenancy: Tenancy): Promise<ReadingsOnFile> {
  const uploads = await db.upload.findMany({
    where: { pointId: tenancy.placeId },
    orderBy: { createdAt: 'desc' },
    include: { profileMonths: { select: { month: true }, take: 1 } },
  });
  const { readings, meters } = await registersAt(db, tenancy.placeId);
  return {
    uploads: uploads.flatMap(({ id, name, createdAt, profileMonths, replacedReadings, ...covered }): UploadEntry[] => {
      const days = overlap(covered, tenancy);
      const holds = replacedReadings ? 'states' : profileMonths.length > 0 ? 'quarterHours' : 'totals';
      return days ? [{ id, name, createdAt, ...days, holds }] : [];
    }),
    meterReadings: readWithin(withMeters(readings, meters), tenancy.from, tenancy.to),
  };
}

/** What an authorised point's readings came from. */
export async function listReadings(pointId: string): Promise<ReadingsOnFile> {
  return listDuring(await loadTenancy(db, pointId));
}

/** For staff: those of all the point's tenants and vacancies. */
export function listPlaceReadings(placeId: string): Promise<ReadingsOnFile> {
  return listDuring(toTenancy({ id: placeId }));
}
