import type { NetworkPoint } from '@/generated/prisma/client';
import { msg } from '@/lib/i18n/message';
import { codeOf } from '@/lib/operator/details';
import { found, visible } from '../platform/access';
import { db } from '../platform/db';
import type { Terms } from '../points/analyse-point';
import { loadContracts } from '../points/contracts';
import { timelineOf } from '../decisions/published';
import { auditView, type Agent } from './audit-view';

export type PointFile = NetworkPoint & Terms & { customer: { id: string; name: string } };

export async function openPoint(actor: Agent, id: string): Promise<PointFile> {
  const point = found(
    await db.networkPoint.findFirst({
      where: { id, ...visible.networkPoints(actor) },
      include: { customer: { select: { id: true, name: true } } },
    }),
  );
  await auditView(actor, msg('support.audit.point', { eic: codeOf(point) }), ['networkPoint', id]);
  const [history, timeline] = await Promise.all([loadContracts(db, id), timelineOf(point.operatorId)]);
  return { ...point, history, timeline };
}
