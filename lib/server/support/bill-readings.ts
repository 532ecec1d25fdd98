import { dec } from '@/lib/core/decimal';
import { usageWithin } from '@/lib/billing/period-usage';
import { msg } from '@/lib/i18n/message';
import type { MeterReading } from '@/lib/points/stored-readings';
import { packProfile, type PackedProfile } from '@/lib/readings/pack';
import { totalKwh, type Usage } from '@/lib/readings/usage';
import { loadBill, type BillReader } from '../billing/load-bill';
import { db } from '../platform/db';
import { loadReadings } from '../points/load-readings';
import { auditView } from './audit-view';

export interface BillReadings {
  /** Offtake alone. */
  profile?: PackedProfile;
  totals: Usage[];
  meterReadings: MeterReading[];
  /** The readings on file no longer give the energy or the peak that was billed. */
  changed: boolean;
}

/** The readings on file for a bill's days. A bill keeps its figures, but not each quarter-hour. */
export async function loadBillReadings(actor: BillReader, { id }: { id: string }): Promise<BillReadings> {
  const { number, pointId, from, to, document } = await loadBill(actor, id);
  await auditView(actor, msg('support.audit.readings', { number }), ['bill', id]);
  const readings = await loadReadings(db, pointId, { from, to });
  const [billed, onFile] = [document.inputs.request.usage, usageWithin(readings, { from, to })];
  const isPeakKept = billed.every(({ peakKw }) => !peakKw || onFile.some((usage) => dec(usage.peakKw ?? 0).eq(peakKw)));
  const { profile, totals, meterReadings } = readings;
  return {
    profile: profile && packProfile({ ...profile, channels: { offtake: profile.channels.offtake } }),
    totals,
    meterReadings,
    changed: !totalKwh(billed).eq(totalKwh(onFile)) || !isPeakKept,
  };
}
