import { msg } from '@/lib/i18n/message';
import { audit } from '../../platform/audit';
import type { Actor } from '../../platform/identity/actor';
import { db } from '../../platform/db';
import { deletePrivatePoints } from '../../points/delete-private-points';
import { lockTeam } from './team';

/** With its users, points, readings and comparisons. Operators keep their own points, bills, requests and cases. */
export async function deleteOrganisation(actor: Actor<'customer'>): Promise<void> {
  await db.$transaction(async (tx) => {
    await lockTeam(tx, actor, true);
    await deletePrivatePoints(tx, actor);
    await tx.organisation.delete({ where: { id: actor.organisationId } });
    await audit(tx, actor, msg('server.audit.organisationDeleted'), ['organisation', actor.organisationId]);
  });
}
