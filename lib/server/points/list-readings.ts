import type { DayRange } from '@/lib/core/calendar';
import type { MeterReading } from '@/lib/points/stored-readings';
import { db } from '../platform/db';
import { toMeterReading } from './load-readings';

export interface UploadEntry extends DayRange {
  id: string;
  name: string;
  /** False where it holds only totals. */
  quarterHours: boolean;
  createdAt: Date;
}

export interface ReadingsOnFile {
  /** Newest first. */
  uploads: UploadEntry[];
  /** Oldest first. */
  meterReadings: MeterReading[];
}

/** What an authorised point's readings came from. */
export async function listReadings(pointId: string): Promise<ReadingsOnFile> {
  const uploads = await db.upload.findMany({
    where: { pointId },
    orderBy: { createdAt: 'desc' },
    include: { profileMonths: { select: { month: true }, take: 1 } },
  });
  const typed = await db.meterReading.findMany({ where: { pointId }, orderBy: { day: 'asc' } });
  return {
    uploads: uploads.map(({ id, name, from, to, createdAt, profileMonths }) => ({
      ...{ id, name, from, to, createdAt },
      quarterHours: profileMonths.length > 0,
    })),
    meterReadings: typed.map(toMeterReading),
  };
}
