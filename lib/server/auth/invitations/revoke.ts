import { msg } from '@/lib/i18n/message';
import { found, visible } from '../../platform/access';
import { audit } from '../../platform/audit';
import { rolesOf, type Actor } from '../../platform/identity/actor';
import { db } from '../../platform/db';

export function revokeInvitation(actor: Actor<'customer' | 'staff' | 'admin'>, { id }: { id: string }): Promise<void> {
  // An administrator who is staff as well has sent invitations as both.
  const OR = rolesOf(actor).flatMap((own) => (own.role === 'support' ? [] : visible.invitations(own)));
  return db.$transaction(async (tx) => {
    const { operatorId } = found(await tx.invitation.findFirst({ where: { id, OR } }));
    await tx.invitation.deleteMany({ where: { id } });
    await audit(tx, actor, msg('server.audit.invitationRevoked'), ['invitation', id], { operatorId });
  });
}
