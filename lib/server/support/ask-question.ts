import { z } from 'zod';
import { titleOf } from '@/lib/billing/presentation';
import { idInput } from '@/lib/core/form-input';
import { paragraphsInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { DEFAULT_LOCALE, isLocale, type Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { loadBill } from '../billing/load-bill';
import { db, lock, type Tx } from '../platform/db';
import { sendMail } from '../platform/mail';
import { settings } from '../platform/settings';
import { isStillLinked, WITH_LINK } from './read-case';

const text = paragraphsInput(4000);

export const askInput = z.strictObject({ billId: idInput, line: z.int().min(0).optional(), text });
export const followUpInput = z.strictObject({ id: idInput, text });

/** The agents, or the staff where the operator has none. The question itself stays behind the sign-in. */
async function mailDesk(
  tx: Tx,
  operatorId: string,
  caseId: string,
  values: { number: string; customer: string },
): Promise<void> {
  const people = await tx.user.findMany({ where: { operatorId, disabledAt: null } });
  const agents = people.filter(({ role }) => role === 'support');
  const link = `${settings().publicUrl}/support/cases/${caseId}`;
  for (const { email, locale } of agents.length > 0 ? agents : people)
    await sendMail(tx, {
      ...{ to: email, locale: isLocale(locale) ? locale : DEFAULT_LOCALE },
      subject: msg('points.meters.mail.question.subject', values),
      text: msg('points.meters.mail.question.text', { ...values, link }),
    });
}

export async function hasSupportDesk(operatorId: string): Promise<boolean> {
  return (await db.user.count({ where: { operatorId, disabledAt: null }, take: 1 })) > 0;
}

/** Opens a case about one of the organisation's bills, or about one line of it. */
export async function askQuestion(
  actor: Actor<'customer'>,
  { billId, line, text }: z.output<typeof askInput>,
  locale: Locale,
): Promise<{ id: string }> {
  const { operatorId, customerId, number, document } = await loadBill(actor, billId);
  const subject =
    line === undefined
      ? say(locale, msg('support.ask.wholeBill'))
      : titleOf(document.words[locale].lines[line] ?? refuse(msg('support.refusal.noLine'), 'line'));
  if (!(await hasSupportDesk(operatorId))) refuse(msg('support.refusal.noDesk', { operator: document.seller.name }));
  return db.$transaction(async (tx) => {
    const { organisationId, userId: authorId } = actor;
    const messages = { create: { kind: 'question', authorId, text } } as const;
    const { id } = await tx.supportCase.create({
      data: { operatorId, customerId, organisationId, billId, line: line ?? null, subject, messages },
    });
    await audit(tx, actor, msg('support.audit.asked', { number }), ['case', id], { operatorId });
    await mailDesk(tx, operatorId, id, { number, customer: document.buyer.name });
    return { id };
  });
}

/** Puts the case back into the agents' queue, even a closed one. */
export function followUp(actor: Actor<'customer'>, { id, text }: z.output<typeof followUpInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await lock(tx, `case ${id}`);
    const row = found(await tx.supportCase.findFirst({ where: { id, ...visible.cases(actor) }, include: WITH_LINK }));
    if (!row.bill || !isStillLinked(row)) refuse(msg('support.refusal.unlinked'));
    const messages = { create: { kind: 'question', authorId: actor.userId, text } } as const;
    await tx.supportCase.update({ where: { id }, data: { status: 'open', messages } });
    const { operatorId, bill } = row;
    await audit(tx, actor, msg('support.audit.asked', { number: bill.number }), ['case', id], { operatorId });
    if (row.status === 'open') return;
    const { name: customer } = await tx.customer.findUniqueOrThrow({ where: { id: row.customerId } });
    await mailDesk(tx, operatorId, id, { number: bill.number, customer });
  });
}
