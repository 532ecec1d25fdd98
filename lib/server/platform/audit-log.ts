import type { AuditEntry, Prisma } from '@/generated/prisma/client';
import type { Role } from '@/lib/core/areas';
import type { Locale } from '@/lib/i18n/locale';
import type { Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { visible } from './access';
import type { Actor } from './identity/actor';
import { db } from './db';
import { paged, type Page } from './paging';

export interface AuditLine extends Pick<AuditEntry, 'id' | 'at' | 'subjectType' | 'subjectId' | 'details'> {
  /** Only of the reader's own colleagues. */
  name: string | undefined;
  /** Null when the application acted by itself. */
  role: Role | null;
  text: string;
}

/** An entry outlives the release that wrote it, whose message may be gone. */
function describe({ action, values }: AuditEntry, locale: Locale): string {
  try {
    return say(locale, { messageKey: action, values } as Message);
  } catch {
    return action;
  }
}

export async function toAuditLines(actor: Actor, entries: AuditEntry[], locale: Locale): Promise<AuditLine[]> {
  const colleagues = await db.user.findMany({
    where: { id: { in: entries.flatMap(({ actorId }) => actorId ?? []) }, ...visible.colleagues(actor) },
    select: { id: true, name: true },
  });
  return entries.map((entry) => ({
    id: entry.id,
    at: entry.at,
    name: colleagues.find(({ id }) => id === entry.actorId)?.name,
    role: entry.actorRole,
    text: describe(entry, locale),
    subjectType: entry.subjectType,
    subjectId: entry.subjectId,
    // The operator's working notes are not the customer's to read.
    details: actor.role === 'customer' ? null : entry.details,
  }));
}

/** Newest first. */
export async function listAudit(
  actor: Actor<'customer' | 'staff' | 'admin'>,
  { page, filter = {} }: { page: string | undefined; filter?: Prisma.AuditEntryWhereInput },
  locale: Locale,
): Promise<Page<AuditLine>> {
  const where = { AND: [filter, visible.auditEntries(actor)] };
  const found = await paged(page, (window) =>
    db.auditEntry.findMany({ where, orderBy: [{ at: 'desc' }, { id: 'desc' }], ...window }),
  );
  return { ...found, rows: await toAuditLines(actor, found.rows, locale) };
}
