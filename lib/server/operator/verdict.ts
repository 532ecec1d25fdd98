import { z } from 'zod';
import { blankable, idInput } from '@/lib/core/form-input';
import { complain, paragraphsInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg, type Message, type MessageValue } from '@/lib/i18n/message';
import type { Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { mailOrganisation } from '../platform/mail';
import { settings } from '../platform/settings';

/** The operator's answer to a claim or a change request. */
export const verdictInput = z
  .strictObject({ id: idInput, status: z.enum(['approved', 'rejected']), answer: blankable(paragraphsInput(1000)) })
  .superRefine(({ status, answer }, context) => {
    if (status === 'rejected' && !answer) complain(context, msg('operator.refusal.needsReason'), ['answer']);
  });
export type Verdict = z.output<typeof verdictInput>;

/** Takes the result of an update of the row while it is pending: of two who decide at once, the second finds none. */
export function requireUndecided({ count }: { count: number }): void {
  if (count === 0) refuse(msg('operator.refusal.alreadyDecided'), undefined, 409);
}

interface Notice {
  of: 'claim' | 'request';
  organisationId: string;
  /** The customer's page about it. */
  path: string;
  values: Record<string, MessageValue>;
}

export async function mailVerdict(tx: Tx, actor: Staff, { status, answer }: Verdict, notice: Notice): Promise<void> {
  const { name: operator } = await tx.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  const part = (name: 'subject' | 'text'): Message =>
    msg(`operator.mail.${notice.of}.${status}.${name}`, { ...notice.values, operator });
  const link = new URL(notice.path, settings().publicUrl).href;
  await mailOrganisation(tx, notice.organisationId, {
    subject: part('subject'),
    text: msg(answer ? 'operator.mail.withAnswer' : 'operator.mail.plain', {
      text: part('text'),
      answer: answer ?? '',
      link,
    }),
  });
}
