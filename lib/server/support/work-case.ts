import { z } from 'zod';
import { idInput } from '@/lib/core/form-input';
import { paragraphsInput, textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, lock, type Tx } from '../platform/db';
import { mailOrganisation } from '../platform/mail';
import { settings } from '../platform/settings';
import type { Agent } from './audit-view';
import { isStillLinked, WITH_LINK } from './read-case';

const text = paragraphsInput(20_000);

export const openCaseInput = z.strictObject({
  customerId: idInput,
  billId: idInput.optional(),
  subject: textInput(120),
  text,
});
export const noteInput = z.strictObject({ id: idInput, text });
/** `seen` is how many entries the agent had before them. */
export const answerInput = noteInput.extend({ seen: z.int().min(0) });
export const statusInput = z.strictObject({ id: idInput, status: z.enum(['open', 'closed']) });

async function takeCase(tx: Tx, actor: Agent, id: string) {
  await lock(tx, `case ${id}`);
  return found(await tx.supportCase.findFirst({ where: { id, ...visible.cases(actor) }, include: WITH_LINK }));
}

/** A case of the agents' own, such as a phone call. The customer sees nothing of it. */
export function openCase(
  actor: Agent,
  { customerId, billId, subject, text }: z.output<typeof openCaseInput>,
): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const { name } = found(await tx.customer.findFirst({ where: { id: customerId, ...visible.customers(actor) } }));
    if (billId) found(await tx.bill.findFirst({ where: { id: billId, customerId }, select: { id: true } }));
    const messages = { create: { kind: 'note', authorId: actor.userId, text } } as const;
    const { id } = await tx.supportCase.create({
      data: { operatorId: actor.operatorId, customerId, billId: billId ?? null, subject, messages },
    });
    await audit(tx, actor, msg('support.audit.opened', { name }), ['case', id]);
    return { id };
  });
}

/** It leaves the case's row alone, so that a question keeps its place in the queue. */
export function addNote(actor: Agent, { id, text }: z.output<typeof noteInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await takeCase(tx, actor, id);
    await tx.caseMessage.create({ data: { caseId: id, kind: 'note', authorId: actor.userId, text } });
    await audit(tx, actor, msg('support.audit.noted'), ['case', id]);
  });
}

export function answerCase(actor: Agent, { id, text, seen }: z.output<typeof answerInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const row = await takeCase(tx, actor, id);
    const { organisationId, bill } = row;
    if (!organisationId || !bill || !isStillLinked(row)) refuse(msg('support.refusal.nobodyToAnswer'));
    // An answer takes the case out of the queue, so it must not bury a message that came in meanwhile.
    if ((await tx.caseMessage.count({ where: { caseId: id } })) > seen)
      refuse(msg('support.refusal.newMessage'), undefined, 409);
    const messages = { create: { kind: 'answer', authorId: actor.userId, text } } as const;
    await tx.supportCase.update({ where: { id }, data: { status: 'answered', messages } });
    const { number } = bill;
    await audit(tx, actor, msg('support.audit.answered', { number }), ['case', id], { organisationId });
    const link = `${settings().publicUrl}/account/bills/${bill.id}#questions`;
    await mailOrganisation(tx, organisationId, {
      subject: msg('support.mail.subject', { number }),
      text: msg('support.mail.text', { text, link }),
    });
  });
}

export function setCaseStatus(actor: Agent, { id, status }: z.output<typeof statusInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await takeCase(tx, actor, id);
    await tx.supportCase.update({ where: { id }, data: { status } });
    await audit(tx, actor, msg(status === 'open' ? 'support.audit.reopened' : 'support.audit.closed'), ['case', id]);
  });
}
