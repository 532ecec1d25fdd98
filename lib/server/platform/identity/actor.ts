import type { User } from '@/generated/prisma/client';
import type { Role } from '@/lib/core/areas';
import { db } from '../db';

interface Person {
  userId: string;
  name: string;
  email: string;
}

interface Tenants {
  customer: { organisationId: string; isOwner: boolean };
  staff: { operatorId: string };
  support: { operatorId: string };
  /** `worksFor` is the operator whose staff they are as well. */
  admin: { worksFor?: string };
}

/** Who acts, and for which tenant. */
export type Actor<R extends Role = Role> = R extends Role ? Person & { role: R } & Tenants[R] : never;

export type Staff = Actor<'staff'>;

export function toActor({ id, name, email, role, organisationId, isOwner, operatorId }: User): Actor {
  const person = { userId: id, name, email };
  if (role === 'admin') return { ...person, role, ...(operatorId && { worksFor: operatorId }) };
  if (role === 'customer' && organisationId) return { ...person, role, organisationId, isOwner };
  if (role !== 'customer' && operatorId) return { ...person, role, operatorId };
  throw new Error(`User ${id} has no tenant`);
}

/** All that one sign-in may act as, its own role first. Staff can do whatever an agent can. */
export function rolesOf(actor: Actor): Actor[] {
  const { userId, name, email } = actor;
  const person = { userId, name, email };
  if (actor.role === 'staff') return [actor, { ...person, role: 'support', operatorId: actor.operatorId }];
  if (actor.role !== 'admin' || !actor.worksFor) return [actor];
  return [actor, ...rolesOf({ ...person, role: 'staff', operatorId: actor.worksFor })];
}

/** The area of a user's daily work. */
export function homeOf(actor: Actor): Role {
  return actor.role === 'admin' && actor.worksFor ? 'staff' : actor.role;
}

/** Among an operator's users, those who can act as its staff now. */
export const ACTIVE_STAFF = { role: { not: 'support' }, disabledAt: null } as const;

export async function findActor(userId: string): Promise<Actor | undefined> {
  const user = await db.user.findFirst({ where: { id: userId, disabledAt: null } });
  return user ? toActor(user) : undefined;
}
