import type { Prisma } from '@/generated/prisma/client';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Actor } from './identity/actor';

type Member = Actor<'customer'>;
type Employee = Actor<'staff' | 'support'>;

const ofOperator = ({ operatorId }: Employee): { operatorId: string } => ({ operatorId });
const ofOrganisation = ({ organisationId }: Member): { organisationId: string } => ({ organisationId });
const ofTenant = (actor: Member | Employee): { operatorId: string } | { organisationId: string } =>
  actor.role === 'customer' ? ofOrganisation(actor) : ofOperator(actor);

function networkPoints(actor: Member | Employee): Prisma.NetworkPointWhereInput {
  return actor.role === 'customer' ? { privatePoint: ofOrganisation(actor) } : ofOperator(actor);
}

/**
 * The rows that an actor may see, as one filter per resource. Every query on behalf of an actor includes one.
 * A customer reaches an operator's point and its bills only through a link, and never changes them. A link is to one
 * tenancy, and `loadReadings` keeps to that tenancy's days.
 */
export const visible = {
  privatePoints: ofOrganisation,
  comparisons: ofOrganisation,
  colleagues: (actor: Actor): Prisma.UserWhereInput => (actor.role === 'admin' ? { role: 'admin' } : ofTenant(actor)),
  invitations: (actor: Member | Actor<'staff' | 'admin'>): Prisma.InvitationWhereInput => {
    if (actor.role === 'admin') return { role: { not: 'customer' } };
    return actor.role === 'staff' ? { ...ofOperator(actor), role: 'customer' } : ofOrganisation(actor);
  },
  claims: ofTenant,
  changeRequests: ofTenant,
  cases: ofTenant,
  auditEntries: (actor: Member | Actor<'staff' | 'admin'>): Prisma.AuditEntryWhereInput =>
    actor.role === 'admin' ? { actorRole: 'admin' } : ofTenant(actor),
  networkPoints,
  bills: (actor: Member | Employee): Prisma.BillWhereInput =>
    actor.role === 'customer' ? { point: networkPoints(actor) } : ofOperator(actor),
  sentReadings: (actor: Member | Employee): Prisma.SentReadingWhereInput => ({ point: networkPoints(actor) }),
  customers: ofOperator,
  decisions: ofOperator,
  levies: ofOperator,
  billRuns: ofOperator,
};

export function refuseAsMissing(): never {
  return refuse(msg('server.notFound'), undefined, 404);
}

/** The row that a filtered query found. Another tenant's row gets the same answer as one that does not exist. */
export function found<Row>(row: Row | null | undefined): Row {
  return row ?? refuseAsMissing();
}
