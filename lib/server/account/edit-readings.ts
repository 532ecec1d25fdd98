import type { z } from 'zod';
import { msg } from '@/lib/i18n/message';
import { usageOf } from '@/lib/readings/reading';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { addMeterReading, removeMeterReading } from '../points/meter-readings';
import {
  readUploadForm,
  type addReadingInput,
  type removeReadingInput,
  type undoUploadInput,
} from '../points/read-upload-form';
import { storeReadings, undoUpload } from '../points/store-readings';
import { uploadWarnings, type UploadResult } from '../points/upload-warnings';
import { changePoint } from './change-point';
import { takePoint, type Member } from './load-point';

export async function uploadOwnReadings(actor: Member, id: string, request: Request): Promise<UploadResult> {
  // Before the files are read, which is the costly part.
  found(await db.privatePoint.findFirst({ where: { id, ...visible.privatePoints(actor) } }));
  const upload = await readUploadForm(request);
  return db.$transaction(async (tx) => {
    await takePoint(tx, actor, id);
    const result = await storeReadings(tx, { ...upload, pointId: id, uploadedById: actor.userId });
    if (result.status === 'stored') await audit(tx, actor, msg('account.audit.uploaded'), ['privatePoint', id]);
    return { ...result, warnings: await uploadWarnings(tx, id, usageOf(upload.data)) };
  });
}

export function undoOwnUpload(actor: Member, { id, uploadId }: z.output<typeof undoUploadInput>): Promise<void> {
  return changePoint(actor, id, 'account.audit.uploadUndone', (tx) => undoUpload(tx, id, uploadId));
}

export function addOwnReading(actor: Member, { id, ...reading }: z.output<typeof addReadingInput>): Promise<void> {
  return changePoint(actor, id, 'account.audit.readingAdded', (tx) => addMeterReading(tx, id, reading));
}

export function removeOwnReading(actor: Member, { id, day }: z.output<typeof removeReadingInput>): Promise<void> {
  return changePoint(actor, id, 'account.audit.readingRemoved', (tx) => removeMeterReading(tx, id, day));
}
