import type { Prisma } from '@/generated/prisma/client';
import type { Message } from '@/lib/i18n/message';
import type { Actor } from './identity/actor';
import { toJson, type Tx } from './db';

export type SubjectType =
  | 'user'
  | 'invitation'
  | 'organisation'
  | 'operator'
  | 'decision'
  | 'levy'
  | 'customer'
  | 'networkPoint'
  | 'privatePoint'
  | 'comparison'
  | 'claim'
  | 'changeRequest'
  | 'billRun'
  | 'bill'
  | 'case';

export type Subject = [type: SubjectType, id: string];

interface More {
  /** Puts the entry into this tenant's log as well as the actor's own. */
  operatorId?: string | null;
  organisationId?: string | null;
  /** Such as the values before and after. */
  details?: object;
}

/** For `createMany`, where one transaction changes many rows. */
export function auditRow(
  actor: Actor | null,
  what: Message,
  [subjectType, subjectId]: Subject,
  more: More = {},
): Prisma.AuditEntryCreateManyInput {
  return {
    actorId: actor?.userId ?? null,
    actorRole: actor?.role ?? null,
    operatorId: actor && 'operatorId' in actor ? actor.operatorId : (more.operatorId ?? null),
    organisationId: actor?.role === 'customer' ? actor.organisationId : (more.organisationId ?? null),
    action: what.messageKey,
    values: toJson(what.values ?? {}),
    subjectType,
    subjectId,
    ...(more.details && { details: toJson(more.details) }),
  };
}

/**
 * Records a change in the transaction that makes it; `actor` is null when the application acts by itself.
 * An entry can never be erased, so what a customer may delete is named by its id alone.
 */
export async function audit(tx: Tx, ...entry: Parameters<typeof auditRow>): Promise<void> {
  await tx.auditEntry.createMany({ data: auditRow(...entry) });
}
