import type { Message } from '@/lib/i18n/message';
import { audit, type Subject } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';

export type Agent = Actor<'support'>;

/** Records that an agent was shown a customer's data. It is awaited before the data leaves, so no view goes unrecorded. */
export async function auditView(actor: Actor, what: Message, subject: Subject, details?: object): Promise<void> {
  if (actor.role === 'support') await audit(db, actor, what, subject, { details });
}
