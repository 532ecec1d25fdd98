import { randomUUID } from 'node:crypto';
import type { Prisma } from '@/generated/prisma/client';
import { HOME_COUNTRY } from '@/lib/core/address';
import { msg } from '@/lib/i18n/message';
import { changesBetween, codeOf } from '@/lib/operator/details';
import type { Plan, PlannedCustomer, PlannedPoint } from '@/lib/operator/import/planned';
import { audit, auditRow } from '../platform/audit';
import type { Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { markChanged } from '../points/point';
import { indexMeters, writeMeters } from '../points/write-meters';

// Each table is written in one statement, so the time does not grow with a round trip for each row.

type Log = Prisma.AuditEntryCreateManyInput[];

async function applyCustomers(tx: Tx, actor: Staff, plan: Plan, log: Log): Promise<Map<PlannedCustomer, string>> {
  const ids = new Map(plan.customers.map((customer) => [customer, customer.held?.id ?? randomUUID()]));
  const rows = [...ids].flatMap(([{ held, fields }, id]) => {
    const details = held && changesBetween(held, fields);
    if (held && !details) return [];
    const what = msg(held ? 'operator.audit.customerChanged' : 'operator.audit.customerAdded', { name: fields.name });
    log.push(auditRow(actor, what, ['customer', id], { details }));
    return { ...fields, id, country: fields.country ?? HOME_COUNTRY };
  });
  await tx.$executeRaw`
    INSERT INTO "Customer" ("operatorId", "id", "name", "ico", "taxId", "vatId", "email", "address", "street", "postcode", "city", "country")
    SELECT ${actor.operatorId}, "id", "name", "ico", "taxId", "vatId", "email", "address", "street", "postcode", "city", "country"
    FROM jsonb_populate_recordset(NULL::"Customer", ${JSON.stringify(rows)}::text::jsonb)
    ON CONFLICT ("id") DO UPDATE SET ("name", "ico", "taxId", "vatId", "email", "address", "street", "postcode", "city", "country")
      = (excluded."name", excluded."ico", excluded."taxId", excluded."vatId", excluded."email", excluded."address",
        excluded."street", excluded."postcode", excluded."city", excluded."country")`;
  return ids;
}

/** Those on file first: a tenancy must end before the next is added. An EIC goes to all of a point's tenancies. */
async function writePoints(tx: Tx, actor: Staff, changed: object[], added: object[]): Promise<void> {
  const [changes, additions] = [JSON.stringify(changed), JSON.stringify(added)];
  await tx.$executeRaw`
    UPDATE "NetworkPoint" point SET ("eic", "name", "address", "endedOn") = (new."eic", new."name", new."address", new."endedOn")
    FROM jsonb_populate_recordset(NULL::"NetworkPoint", ${changes}::text::jsonb) new WHERE point."id" = new."id"`;
  await tx.$executeRaw`
    INSERT INTO "Point" ("id") SELECT "id" FROM jsonb_populate_recordset(NULL::"Point", ${additions}::text::jsonb)`;
  await tx.$executeRaw`
    INSERT INTO "NetworkPoint" ("operatorId", "id", "customerId", "placeId", "since", "eic", "name", "address", "endedOn")
    SELECT ${actor.operatorId}, "id", "customerId", "placeId", "since", "eic", "name", "address", "endedOn"
    FROM jsonb_populate_recordset(NULL::"NetworkPoint", ${additions}::text::jsonb)`;
  await tx.$executeRaw`
    UPDATE "NetworkPoint" point SET "eic" = other."eic" FROM "NetworkPoint" other
    WHERE point."operatorId" = ${actor.operatorId} AND point."eic" IS NULL AND other."eic" IS NOT NULL
      AND coalesce(other."placeId", other."id") = coalesce(point."placeId", point."id")`;
}

/** Makes all the changes of a plan that has no problems. The caller holds the network's lock. */
export async function applyImport(tx: Tx, actor: Staff, plan: Plan): Promise<void> {
  const log: Log = [];
  const customerIds = await applyCustomers(tx, actor, plan, log);
  const ids = new Map(plan.points.map((point) => [point, point.held?.id ?? randomUUID()]));
  const idOf = (point: string | PlannedPoint): string => (typeof point === 'string' ? point : (ids.get(point) ?? ''));
  const points = [...ids].flatMap(([point, id]) => {
    const { held, fields, contracts, meter, follows } = point;
    const changes = held && changesBetween(held, fields);
    if (held && !changes && !meter && contracts.length === 0) return [];
    const replaced = held?.history.filter(({ from }) => contracts.some((contract) => contract.from === from));
    const details = {
      before: { ...changes?.before, contracts: replaced, meter: meter?.before },
      after: { ...changes?.after, contracts, meter: meter?.after },
    };
    const what = msg(held ? 'operator.audit.pointChanged' : 'operator.audit.pointAdded', { eic: codeOf(fields) });
    log.push(auditRow(actor, what, ['networkPoint', id], { details }));
    return { ...point, id, changes, placeId: held?.placeId ?? (follows && idOf(follows.first)) };
  });
  if (log.length === 0) return;

  const onFile = points.flatMap(
    ({ held, follows }) => held?.id ?? (typeof follows?.first === 'string' ? follows.first : []),
  );
  await markChanged(tx, onFile);
  await writePoints(
    tx,
    actor,
    points.flatMap(({ id, changes, fields }) => (changes ? { ...fields, id } : [])),
    points.flatMap(({ id, held, fields, customer, placeId, follows }) =>
      held ? [] : { ...fields, id, placeId, since: follows?.since, customerId: customerIds.get(customer) },
    ),
  );
  const contracts = points.flatMap(({ id, contracts: own }) =>
    own.map(({ point, ...contract }) => ({ ...contract, pointId: id, terms: point })),
  );
  await tx.$executeRaw`
    INSERT INTO "Contract" SELECT * FROM jsonb_populate_recordset(NULL::"Contract", ${JSON.stringify(contracts)}::text::jsonb)
    ON CONFLICT ("pointId", "from") DO UPDATE SET ("rate", "terms") = (excluded."rate", excluded."terms")`;
  await writeMeters(
    tx,
    points.flatMap(({ id, placeId, meter }) => (meter ? { ...meter.after, placeId: placeId ?? id } : [])),
  );
  await indexMeters(
    tx,
    points.flatMap(({ id, follows }) => (follows ? id : [])),
  );
  await tx.$executeRaw`
    INSERT INTO "AuditEntry" ("id", "actorId", "actorRole", "operatorId", "action", "values", "subjectType", "subjectId", "details")
    SELECT gen_random_uuid(), "actorId", "actorRole", "operatorId", "action", "values", "subjectType", "subjectId", "details"
    FROM jsonb_populate_recordset(NULL::"AuditEntry", ${JSON.stringify(log)}::text::jsonb)`;
  await audit(tx, actor, msg('operator.audit.imported', { count: log.length }), ['operator', actor.operatorId]);
}
