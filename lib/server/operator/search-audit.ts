import type { Prisma } from '@/generated/prisma/client';
import { addDays } from '@/lib/core/calendar';
import { dayInput } from '@/lib/core/input';
import type { Locale } from '@/lib/i18n/locale';
import { instantAt } from '@/lib/readings/clock';
import type { SubjectType } from '../platform/audit';
import { listAudit, type AuditLine } from '../platform/audit-log';
import type { Staff } from '../platform/identity/actor';
import type { Query } from '../platform/http/private';
import type { Page } from '../platform/paging';

export const AUDIT_TOPICS = {
  decisions: ['decision'],
  levies: ['levy'],
  customers: ['customer'],
  points: ['networkPoint'],
  requests: ['claim', 'changeRequest'],
  billing: ['billRun', 'bill'],
  cases: ['case'],
  people: ['user', 'invitation'],
  operator: ['operator'],
} satisfies Record<string, SubjectType[]>;

export const AUDIT_ROLES = ['staff', 'support', 'customer'] as const;

/** The Slovak midnight that starts the day, or the day after it. */
function midnight(text: string | undefined, shift: number): Date | undefined {
  const day = dayInput.safeParse(text).data;
  return day ? new Date(instantAt(Date.parse(addDays(day, shift)), 'local')) : undefined;
}

/** The query may hold a `topic`, a `person`'s id or role, a `subject`'s id, and the days `from` and `to`. */
export function searchAudit(actor: Staff, query: Query, locale: Locale): Promise<Page<AuditLine>> {
  const types = Object.entries(AUDIT_TOPICS).find(([topic]) => topic === query.topic)?.[1];
  const actorRole = AUDIT_ROLES.find((role) => role === query.person);
  const [gte, lt] = [midnight(query.from, 0), midnight(query.to, 1)];
  const filter: Prisma.AuditEntryWhereInput = {
    ...(types && { subjectType: { in: types } }),
    ...(query.person && (actorRole ? { actorRole } : { actorId: query.person })),
    ...(query.subject && { subjectId: query.subject }),
    at: { ...(gte && { gte }), ...(lt && { lt }) },
  };
  return listAudit(actor, { page: query.page, filter }, locale);
}
