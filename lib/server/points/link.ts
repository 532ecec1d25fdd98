import type { NetworkPoint, PrivatePoint } from '@/generated/prisma/client';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { codeOf } from '@/lib/operator/details';
import { refuseAsMissing } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import type { Tx } from '../platform/db';
import { lockPoint } from './point';

/** Opens the operator's point, with its readings and bills, to the private point's organisation. */
export async function linkPoint(tx: Tx, actor: Actor, network: NetworkPoint, own: PrivatePoint): Promise<void> {
  const { id: networkPointId, operatorId } = network;
  const eic = codeOf(network);
  await lockPoint(tx, networkPointId);
  // The caller read it before the lock, and staff may have corrected its EIC since.
  if (!(await tx.networkPoint.count({ where: { id: networkPointId, eic: network.eic } })))
    refuse(msg('server.pointChanged', { eic }), undefined, 409);
  if (await tx.privatePoint.count({ where: { networkPointId } }))
    refuse(msg('server.alreadyLinked', { eic }), undefined, 409);
  const { count } = await tx.privatePoint.updateMany({
    where: { id: own.id, operatorId, eic: network.eic, networkPointId: null },
    data: { networkPointId, linkedAt: new Date() },
  });
  if (count === 0) refuse(msg('server.pointChanged', { eic }), undefined, 409);

  const waiting = { privatePointId: own.id, operatorId, status: 'pending' } as const;
  await tx.claim.updateMany({ where: waiting, data: { status: 'approved', decidedAt: new Date() } });
  await tx.changeRequest.updateMany({ where: waiting, data: { networkPointId } });
  await audit(tx, actor, msg('server.audit.linked', { eic }), ['networkPoint', networkPointId], {
    operatorId,
    organisationId: own.organisationId,
  });
}

/** The customer keeps the private point. Requests that were waiting on the link are withdrawn, and so are sent readings. */
export async function unlinkPoint(tx: Tx, actor: Actor, point: NetworkPoint): Promise<void> {
  const [{ id, operatorId }, eic] = [point, codeOf(point)];
  const [own = refuseAsMissing()] = await tx.privatePoint.updateManyAndReturn({
    where: { networkPointId: id },
    data: { networkPointId: null, linkedAt: null },
  });
  await tx.changeRequest.updateMany({
    where: { privatePointId: own.id, status: 'pending' },
    data: { status: 'withdrawn', decidedAt: new Date() },
  });
  await tx.sentReading.deleteMany({ where: { pointId: id } });
  await audit(tx, actor, msg('server.audit.unlinked', { eic }), ['networkPoint', id], {
    operatorId,
    organisationId: own.organisationId,
  });
}
