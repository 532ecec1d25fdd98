import type { Invitation, Prisma, User } from '@/generated/prisma/client';
import { db } from '../../platform/db';

export type Person = Pick<User, 'id' | 'name' | 'email' | 'role' | 'isOwner' | 'twoFactorEnabled' | 'disabledAt'>;
export type Invitee = Pick<Invitation, 'id' | 'email' | 'role' | 'expiresAt'>;

export interface People {
  users: Person[];
  invitees: Invitee[];
}

/** Those who are in and those who were asked. The caller's filters say whose. */
export async function listPeople(
  users: Prisma.UserWhereInput,
  invitations: Prisma.InvitationWhereInput,
): Promise<People> {
  return {
    users: await db.user.findMany({
      where: users,
      select: {
        id: true,
        name: true,
        email: true,
        role: true,
        isOwner: true,
        twoFactorEnabled: true,
        disabledAt: true,
      },
      orderBy: { createdAt: 'asc' },
    }),
    invitees: await db.invitation.findMany({
      where: { ...invitations, email: { not: null } },
      select: { id: true, email: true, role: true, expiresAt: true },
      orderBy: { createdAt: 'asc' },
    }),
  };
}
