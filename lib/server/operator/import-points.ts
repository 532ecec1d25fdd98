import { createHash, randomUUID } from 'node:crypto';
import type { Prisma } from '@/generated/prisma/client';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { changesBetween, codeOf } from '@/lib/operator/details';
import { planImport, type Network, type Plan, type PlannedCustomer } from '@/lib/operator/import/plan';
import type { PointSheet } from '@/lib/operator/import/sheet';
import { summarise, type ImportSummary } from '@/lib/operator/import/summary';
import { visible } from '../platform/access';
import { auditRow } from '../platform/audit';
import { db, toJson, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { decisionsOf } from '../points/analyse-point';
import { saveContract, toHistory } from '../points/contracts';
import { markChanged } from '../points/point';
import { timelineOf } from '../decisions/published';
import { lockNetwork } from './take';

const TIMEOUT_MS = 300_000;

export interface ImportResult extends ImportSummary {
  /** Stands for everything that the import would do. Sent back with the file, it applies just that. */
  token: string;
  applied: boolean;
}

type Log = Prisma.AuditEntryCreateManyInput[];

async function loadNetwork(tx: Tx, actor: Staff): Promise<Omit<Network, 'decisions'>> {
  const omit = { operatorId: true, searchText: true, createdAt: true } as const;
  const customers = await tx.customer.findMany({ where: visible.customers(actor), omit });
  const points = await tx.networkPoint.findMany({ where: visible.networkPoints(actor), omit });
  const rows = new Map<string, Prisma.ContractModel[]>();
  for (const row of await tx.contract.findMany({ where: { point: { networkPoint: visible.networkPoints(actor) } } }))
    rows.set(row.pointId, [...(rows.get(row.pointId) ?? []), row]);
  return { customers, points: points.map((point) => ({ ...point, history: toHistory(rows.get(point.id) ?? []) })) };
}

async function applyCustomers(tx: Tx, actor: Staff, plan: Plan, log: Log): Promise<Map<PlannedCustomer, string>> {
  const ids = new Map(plan.customers.map((customer) => [customer, customer.held?.id ?? randomUUID()]));
  const added: Prisma.CustomerCreateManyInput[] = [];
  for (const [{ held, fields }, id] of ids) {
    const details = held && changesBetween(held, fields);
    if (held && !details) continue;
    if (held) await tx.customer.update({ where: { id }, data: fields });
    else added.push({ ...fields, id, operatorId: actor.operatorId });
    const what = msg(held ? 'operator.audit.customerChanged' : 'operator.audit.customerAdded', { name: fields.name });
    log.push(auditRow(actor, what, ['customer', id], { details }));
  }
  await tx.customer.createMany({ data: added });
  return ids;
}

async function applyPlan(tx: Tx, actor: Staff, plan: Plan): Promise<void> {
  const log: Log = [];
  const customerIds = await applyCustomers(tx, actor, plan, log);
  const added: Prisma.NetworkPointCreateManyInput[] = [];
  const terms: Prisma.ContractCreateManyInput[] = [];
  for (const { held, fields, customer, contracts } of plan.points) {
    const id = held?.id ?? randomUUID();
    const changes = held && changesBetween(held, fields);
    if (held && !changes && contracts.length === 0) continue;
    if (held) {
      await markChanged(tx, id);
      if (changes) await tx.networkPoint.update({ where: { id }, data: fields });
      for (const contract of contracts) await saveContract(tx, id, contract);
    } else {
      added.push({ ...fields, id, operatorId: actor.operatorId, customerId: customerIds.get(customer) as string });
      terms.push(...contracts.map(({ from, rate, point }) => ({ pointId: id, from, rate, terms: toJson(point) })));
    }
    const replaced = held?.history.filter(({ from }) => contracts.some((contract) => contract.from === from));
    const details = { before: { ...changes?.before, contracts: replaced }, after: { ...changes?.after, contracts } };
    const what = msg(held ? 'operator.audit.pointChanged' : 'operator.audit.pointAdded', { eic: codeOf(fields) });
    log.push(auditRow(actor, what, ['networkPoint', id], { details }));
  }
  await tx.point.createMany({ data: added.map(({ id }) => ({ id })) });
  await tx.networkPoint.createMany({ data: added });
  await tx.contract.createMany({ data: terms });
  if (log.length === 0) return;
  log.push(auditRow(actor, msg('operator.audit.imported', { count: log.length }), ['operator', actor.operatorId]));
  await tx.auditEntry.createMany({ data: log });
}

/** Says what the sheet would change. With the `token` of that preview it makes all of the changes, or none. */
export async function importPoints(actor: Staff, sheet: PointSheet, confirmed?: string): Promise<ImportResult> {
  const decisions = decisionsOf(await timelineOf(actor.operatorId));
  const work = async (tx: Tx): Promise<ImportResult> => {
    if (confirmed) await lockNetwork(tx, actor);
    const plan = planImport(sheet, { ...(await loadNetwork(tx, actor)), decisions });
    const token = createHash('sha256').update(JSON.stringify(plan)).digest('hex');
    const applied = confirmed !== undefined && plan.problems.length === 0;
    if (applied && confirmed !== token) refuse(msg('operator.import.outdated'), undefined, 409);
    if (applied) await applyPlan(tx, actor, plan);
    return { ...summarise(sheet, plan), token, applied };
  };
  return db.$transaction(work, { timeout: TIMEOUT_MS });
}
