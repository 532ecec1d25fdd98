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
  admin: unknown;
}

/** Who acts, and for which tenant. */
export type Actor<R extends Role = Role> = R extends Role ? Person & { role: R } & Tenants[R] : never;

export type Staff = Actor<'staff'>;

export function toActor({ id, name, email, role, organisationId, isOwner, operatorId }: User): Actor {
  const person = { userId: id, name, email };
  if (role === 'admin') return { ...person, role };
  if (role === 'customer' && organisationId) return { ...person, role, organisationId, isOwner };
  if (role !== 'customer' && operatorId) return { ...person, role, operatorId };
  throw new Error(`User ${id} has no tenant`);
}

export async function findActor(userId: string): Promise<Actor | undefined> {
  const user = await db.user.findFirst({ where: { id: userId, disabledAt: null } });
  return user ? toActor(user) : undefined;
}
