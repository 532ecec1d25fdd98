import { z } from 'zod';
import type { PointService } from '@/lib/billing/services';
import { blankable, idInput } from '@/lib/core/form-input';
import { dayInput, EARLIEST_DAY } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { found, refuseAsMissing, visible } from '../../platform/access';
import { audit, auditRow } from '../../platform/audit';
import { db, type Tx } from '../../platform/db';
import type { Staff } from '../../platform/identity/actor';
import { PAGE_SIZE, paged, type Page } from '../../platform/paging';
import { matching } from '../../platform/search-words';
import { markChanged } from '../../points/point';
import { takeTariffs } from './own-tariffs';

/** Staff have not yet said who carries their imbalance. One that is billed to its last day need not be asked. */
function findUnanswered(tx: Tx, { operatorId }: Staff): Promise<{ id: string; name: string }[]> {
  return tx.$queryRaw`
    SELECT "id", "name" FROM "NetworkPoint" point
    WHERE "operatorId" = ${operatorId} AND NOT EXISTS (SELECT FROM "PointService" WHERE "pointId" = point."id")
      AND ("endedOn" IS NULL OR NOT EXISTS (SELECT FROM "Bill" WHERE "pointId" = point."id" AND "to" >= point."endedOn"))`;
}

export async function countUnanswered(actor: Staff): Promise<number> {
  return (await findUnanswered(db, actor)).length;
}

export interface ServedPoint {
  id: string;
  name: string;
  customer: { name: string };
  services: PointService[];
}

export function listServedPoints(
  actor: Staff,
  { q, point, page }: Partial<Record<'q' | 'point' | 'page', string>>,
): Promise<Page<ServedPoint>> {
  const searched = q?.trim() ? { OR: [matching(q), { customer: matching(q) }] } : {};
  const services = { select: { from: true, imbalance: true, tariffId: true }, orderBy: { from: 'asc' } } as const;
  return paged(page, (window) =>
    db.networkPoint.findMany({
      ...window,
      where: { ...visible.networkPoints(actor), ...searched, ...(point && { id: point }) },
      select: { id: true, name: true, customer: { select: { name: true } }, services },
      orderBy: [{ searchText: 'asc' }, { id: 'asc' }],
    }),
  );
}

export const setServiceInput = z.strictObject({
  /** Without them, every point that has no answer yet. */
  pointIds: z.array(idInput).min(1).max(PAGE_SIZE).optional(),
  /** Without it, from each point's first unbilled day, so that no bill needs correcting. */
  from: blankable(dayInput),
  imbalance: z.boolean(),
  tariffId: blankable(idInput),
});

/** It holds until the point's next entry. Bills already issued stay until a run corrects them. */
export function setService(actor: Staff, input: z.output<typeof setServiceInput>): Promise<void> {
  const { pointIds, from, imbalance, tariffId } = input;
  return db.$transaction(async (tx) => {
    const tariffs = await takeTariffs(tx, actor);
    const tariff = tariffId ? found(tariffs.find(({ id }) => id === tariffId)).name : undefined;
    const where = { ...visible.networkPoints(actor), id: { in: pointIds } };
    const points = pointIds
      ? await tx.networkPoint.findMany({ where, select: { id: true, name: true } })
      : await findUnanswered(tx, actor);
    if (pointIds && points.length < new Set(pointIds).size) refuseAsMissing();
    const ids = points.map(({ id }) => id);
    await markChanged(tx, ids);
    await tx.$executeRaw`
      INSERT INTO "PointService" ("pointId", "from", "imbalance", "tariffId")
      SELECT point."id", coalesce(${from}::text, to_char(billed."to"::date + 1, 'YYYY-MM-DD'), ${EARLIEST_DAY}), ${imbalance}, ${tariffId}
      FROM unnest(${ids}::text[]) point("id"), LATERAL (SELECT max("to") AS "to" FROM "Bill" WHERE "pointId" = point."id") billed
      ON CONFLICT ("pointId", "from") DO UPDATE SET "imbalance" = excluded."imbalance", "tariffId" = excluded."tariffId"`;
    const details = { after: { from, imbalance, tariff } };
    const rows = points.map(({ id, name }) =>
      auditRow(actor, msg('billing.invoice.audit.service', { name }), ['networkPoint', id], { details }),
    );
    await tx.auditEntry.createMany({ data: rows });
  });
}

export const removeServiceInput = z.strictObject({ pointId: idInput, from: dayInput });

export function removeService(actor: Staff, { pointId, from }: z.output<typeof removeServiceInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await takeTariffs(tx, actor);
    const where = { pointId, from, point: visible.networkPoints(actor) };
    const include = { point: true, tariff: true };
    const { point, imbalance, tariff } = found(await tx.pointService.findFirst({ where, include }));
    await markChanged(tx, pointId);
    await tx.pointService.deleteMany({ where: { pointId, from } });
    const details = { before: { from, imbalance, tariff: tariff?.name } };
    await audit(tx, actor, msg('billing.invoice.audit.service', { name: point.name }), ['networkPoint', pointId], {
      details,
    });
  });
}
