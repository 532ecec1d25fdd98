import type { z } from 'zod';
import { asDay, msg, type MessageKey } from '@/lib/i18n/message';
import type { MeterState } from '@/lib/readings/meter-states';
import { usageOf } from '@/lib/readings/reading';
import { codeOf } from '@/lib/operator/details';
import { found } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { loadContracts } from '../points/contracts';
import { editHistory, trimHistory, type editHistoryInput, type trimHistoryInput } from '../points/edit-history';
import { removeMeterReading } from '../points/meter-readings';
import { readUploadForm, type removeReadingInput, type undoUploadInput } from '../points/read-upload-form';
import { storeReadings, undoUpload, type NewUpload } from '../points/store-readings';
import { uploadWarnings, type UploadResult } from '../points/upload-warnings';
import { storeStates, type StatesResult } from '../points/store-states';
import { loadTenancy } from '../points/tenancy';
import { timelineOf } from '../decisions/published';
import { billedUnder } from './billed-under';
import { findPoint, takePoint } from './take';
import { followContracts } from './tenancies';

/** One authorised and audited change to a point. `change` gives the day that it concerns, and the audit's details. */
function changePoint(
  actor: Staff,
  id: string,
  what: MessageKey,
  change: (tx: Tx) => Promise<{ day: string; details?: object }>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    const point = await takePoint(tx, actor, id);
    const eic = codeOf(point);
    const { day, details } = await change(tx);
    await followContracts(tx, point);
    await audit(tx, actor, msg(what, { eic, day: asDay(day) }), ['networkPoint', id], { details });
  });
}

export async function recordContract(actor: Staff, input: z.output<typeof editHistoryInput>): Promise<void> {
  const { id, replaces, ...after } = input;
  const timeline = await timelineOf(actor.operatorId);
  await changePoint(
    actor,
    id,
    replaces ? 'operator.audit.contractChanged' : 'operator.audit.contractAdded',
    async (tx) => {
      const before = (await loadContracts(tx, id)).find(({ from }) => from === replaces);
      await editHistory(tx, await billedUnder(tx, actor, timeline), input);
      return { day: after.from, details: { before, after } };
    },
  );
}

export function strikeContract(actor: Staff, input: z.output<typeof trimHistoryInput>): Promise<void> {
  return changePoint(actor, input.id, 'operator.audit.contractRemoved', async (tx) => {
    const before = (await loadContracts(tx, input.id)).find(({ from }) => from === input.from);
    await trimHistory(tx, input);
    return { day: input.from, details: { before } };
  });
}

type PointUpload = Omit<NewUpload, 'uploadedById'> & { data: { states?: MeterState[] } };

export function storePointReadings(actor: Staff, upload: PointUpload): Promise<StatesResult> {
  return db.$transaction(async (tx) => {
    const point = await takePoint(tx, actor, upload.pointId);
    const [{ id }, eic] = [point, codeOf(point)];
    const [own, { states = [] }] = [{ ...upload, uploadedById: actor.userId }, upload.data];
    const result = await (states.length > 0 ? storeStates(tx, own, states) : storeReadings(tx, own));
    if (result.status !== 'stored') return result;
    const what = msg('operator.audit.uploaded', { eic, from: asDay(result.from), to: asDay(result.to) });
    await audit(tx, actor, what, ['networkPoint', id]);
    return result;
  });
}

export async function uploadPointReadings(actor: Staff, pointId: string, request: Request): Promise<UploadResult> {
  // Before the files are read, which is the costly part.
  await findPoint(db, actor, pointId);
  const upload = await readUploadForm(request);
  const result = await storePointReadings(actor, { ...upload, pointId });
  return { ...result, warnings: await uploadWarnings(db, pointId, result.usage ?? usageOf(upload.data)) };
}

export function undoPointUpload(actor: Staff, { id, uploadId }: z.output<typeof undoUploadInput>): Promise<void> {
  return changePoint(actor, id, 'operator.audit.uploadUndone', async (tx) => {
    const { placeId } = await loadTenancy(tx, id);
    const { name, from, to } = found(await tx.upload.findFirst({ where: { id: uploadId, pointId: placeId } }));
    await undoUpload(tx, id, uploadId);
    return { day: from, details: { before: { name, from, to } } };
  });
}

export function removePointReading(actor: Staff, { id, day }: z.output<typeof removeReadingInput>): Promise<void> {
  return changePoint(actor, id, 'operator.audit.readingRemoved', async (tx) => {
    return { day, details: { before: await removeMeterReading(tx, id, day) } };
  });
}
