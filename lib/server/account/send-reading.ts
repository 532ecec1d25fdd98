import type { z } from 'zod';
import type { RequestStatus } from '@/generated/prisma/client';
import { refuse, Refusal } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { detailsOf, meterOn, problemIn, type MeterReading, type TypedReading } from '@/lib/points/meters';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { today } from '../platform/today';
import { listReadings } from '../points/list-readings';
import { registersAt, toState } from '../points/load-meters';
import { loadReadings } from '../points/load-readings';
import { addReadingInput } from '../points/read-upload-form';
import { loadTenancy } from '../points/tenancy';
import { limitFilings } from './claim-point';
import { takePoint, type Member } from './load-point';

/** `id` is the customer's own point. */
export const sendReadingInput = addReadingInput.omit({ newMeter: true });

const LISTED = 6;

export interface SentReadings {
  /** The operator's latest of the customer's own days. */
  latest?: MeterReading;
  twoRegisters: boolean;
  /** Newest first. */
  sent: (TypedReading & { id: string; status: RequestStatus; answer: string | null })[];
}

export async function listSentReadings(actor: Member, networkPointId: string): Promise<SentReadings> {
  const { id: pointId } = found(
    await db.networkPoint.findFirst({ where: { id: networkPointId, ...visible.networkPoints(actor) } }),
  );
  const rows = await db.sentReading.findMany({ where: { pointId }, orderBy: { createdAt: 'desc' }, take: LISTED });
  const latest = (await listReadings(pointId)).meterReadings.at(-1);
  const { placeId, to } = await loadTenancy(db, pointId);
  const meter = meterOn((await registersAt(db, placeId)).meters, to);
  return {
    latest,
    twoRegisters: meter ? meter.registers === 2 : latest?.ntKwh !== undefined,
    sent: rows.map((row) => ({ id: row.id, day: row.day, ...toState(row), status: row.status, answer: row.answer })),
  };
}

/** It counts only once staff accept it, and takes the place of one for the same day that is still waiting. */
export async function sendReading(actor: Member, { id, ...reading }: z.output<typeof sendReadingInput>): Promise<void> {
  const { day, vtKwh, ntKwh = null } = reading;
  await limitFilings(actor);
  await db.$transaction(async (tx) => {
    const { networkPointId, operatorId } = await takePoint(tx, actor, id);
    const pointId = networkPointId ?? refuse(msg('points.meters.refusal.notLinked'), undefined, 409);
    const { placeId, from, to } = await loadTenancy(tx, pointId);
    if (day > today()) refuse(msg('server.readings.inFuture'), 'day');
    if (day < from || day > to) refuse(msg('points.meters.refusal.notYourDay'), 'day');
    // Held against the customer's own readings alone, since a refusal quotes them.
    const { meterReadings } = await loadReadings(tx, pointId);
    if (meterReadings.some((other) => other.day === day))
      refuse(msg('points.meters.refusal.dayRead', { day: asDay(day) }), 'day', 409);
    const meter = meterOn((await registersAt(tx, placeId)).meters, day);
    const all = [...meterReadings, { ...reading, meter: meter && detailsOf(meter) }].sort((a, b) =>
      a.day.localeCompare(b.day),
    );
    const problem = problemIn(all, [day]);
    if (problem) throw new Refusal([problem]);
    await tx.sentReading.deleteMany({ where: { pointId, day, status: 'pending' } });
    await tx.sentReading.create({ data: { pointId, day, vtKwh, ntKwh } });
    await audit(tx, actor, msg('points.meters.audit.sent', { day: asDay(day) }), ['networkPoint', pointId], {
      operatorId,
    });
  });
}
