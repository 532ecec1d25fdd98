import { z } from 'zod';
import { Prisma } from '@/generated/prisma/client';
import { blankable } from '@/lib/core/form-input';
import { dayInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import { found } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import { loadTimeline, saveTimeline, type TimelineEntry } from './timeline';
import type { Staff } from '../platform/identity/actor';
import { lockVersion, versionInput } from './versions';

/** An empty day takes back the one on file. */
const changeFields = { field: z.enum(['deliveredOn', 'cancelledFrom']), day: blankable(dayInput) };
export const changeDaysInput = versionInput.extend(changeFields);
export const proposalSchema = z.object({ ...changeFields, byId: z.string() });

export type DaysChange = Omit<z.output<typeof changeDaysInput>, 'id'>;

export function describeChange(number: string, { field, day }: DaysChange): Message {
  return day
    ? msg(`decisions.editor.audit.${field}`, { number, day: asDay(day) })
    : msg(`decisions.editor.audit.${field}Cleared`, { number });
}

function check(entry: TimelineEntry, { field, day }: DaysChange): void {
  const { fromDelivery, validFrom, issuedOn = validFrom, validTo } = entry.decision;
  if (!day && !entry[field]) refuse(msg('input.required'), 'day');
  if (field === 'deliveredOn' && !fromDelivery) refuse(msg('decisions.editor.refusal.notFromDelivery'), 'day');
  if (day && field === 'deliveredOn' && day < issuedOn)
    refuse(msg('decisions.editor.refusal.beforeIssue', { day: asDay(issuedOn) }), 'day');
  if (day && day > validTo) refuse(msg('decisions.editor.refusal.afterEnd', { day: asDay(validTo) }), 'day');
}

async function lockEntry(
  tx: Tx,
  actor: Staff,
  id: string,
): Promise<{ entry: TimelineEntry; timeline: TimelineEntry[]; needsTwo: boolean }> {
  const { number, status, operator } = await lockVersion(tx, actor, id);
  const timeline = await loadTimeline(tx, actor.operatorId);
  const entry = found(timeline.find((other) => status === 'published' && other.number === number));
  return { entry, timeline, needsTwo: operator.requireApproval };
}

/**
 * Records a decision's delivery or cancellation. Both change which prices apply, so where the operator wants a second
 * person, the first call is a proposal and a colleague's call with the same day carries it out.
 */
export function changeDays(
  actor: Staff,
  { id, ...change }: z.output<typeof changeDaysInput>,
): Promise<{ applied: boolean }> {
  return db.$transaction(async (tx) => {
    const { entry, timeline, needsTwo } = await lockEntry(tx, actor, id);
    check(entry, change);
    const { number } = entry;
    const what = describeChange(number, change);
    const proposal = proposalSchema.safeParse(entry.publication.proposal).data;
    const seconded = proposal?.field === change.field && proposal.day === change.day && proposal.byId !== actor.userId;
    if (needsTwo && !seconded) {
      await tx.publication.update({ where: { number }, data: { proposal: { ...change, byId: actor.userId } } });
      await audit(tx, actor, msg('decisions.editor.audit.proposed', { what }), ['decision', id]);
      return { applied: false };
    }
    const days = { [change.field]: change.day };
    await tx.publication.update({ where: { number }, data: { ...days, proposal: Prisma.DbNull } });
    await saveTimeline(
      tx,
      timeline.map((other) => (other === entry ? { ...other, ...days } : other)),
      'day',
    );
    await audit(tx, actor, what, ['decision', id]);
    return { applied: true };
  });
}

export function dropProposal(actor: Staff, { id }: z.output<typeof versionInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { number } = (await lockEntry(tx, actor, id)).entry;
    await tx.publication.update({ where: { number }, data: { proposal: Prisma.DbNull } });
    await audit(tx, actor, msg('decisions.editor.audit.proposalDropped', { number }), ['decision', id]);
  });
}
