import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Actor } from '../platform/identity/actor';

/** The tenant's name, and how many things wait for the actor. */
export async function describeArea(actor: Actor): Promise<{ tenant?: string; waiting: number }> {
  if (actor.role === 'admin') return { waiting: 0 };
  if (actor.role === 'customer') {
    const { name } = await db.organisation.findUniqueOrThrow({ where: { id: actor.organisationId } });
    return { tenant: name, waiting: 0 };
  }
  const { name } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  if (actor.role === 'support')
    return {
      tenant: name,
      waiting: await db.supportCase.count({ where: { ...visible.cases(actor), status: 'open' } }),
    };
  const claims = await db.claim.count({ where: { ...visible.claims(actor), status: 'pending' } });
  const requests = await db.changeRequest.count({ where: { ...visible.changeRequests(actor), status: 'pending' } });
  const readings = await db.sentReading.count({ where: { ...visible.sentReadings(actor), status: 'pending' } });
  return { tenant: name, waiting: claims + requests + readings };
}
