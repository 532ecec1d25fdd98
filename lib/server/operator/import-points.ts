import { createHash } from 'node:crypto';
import { groupBy } from '@/lib/core/group-by';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { mappingSchema, remember, type Mapping } from '@/lib/operator/import/mapping';
import { planImport } from '@/lib/operator/import/plan';
import type { Network } from '@/lib/operator/import/planned';
import type { PointSheet } from '@/lib/operator/import/sheet';
import { summarise, type ImportSummary } from '@/lib/operator/import/summary';
import { timelineOf } from '../decisions/published';
import { visible } from '../platform/access';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { decisionsOf } from '../points/analyse-point';
import { toHistory } from '../points/contracts';
import { toMeter } from '../points/load-meters';
import { applyImport } from './apply-import';
import { billedUnder } from './billed-under';
import { lockNetwork } from './take';

export interface ImportResult extends ImportSummary {
  /** Stands for everything that the import would do. Sent back with the file, it applies just that. */
  token: string;
  applied: boolean;
  /** No prices are published yet, so the rates could not be checked. */
  unchecked: boolean;
}

const CUSTOMER = {
  ...{ id: true, name: true, ico: true, taxId: true, vatId: true, email: true },
  ...{ address: true, street: true, postcode: true, city: true, country: true },
} as const;
const POINT = {
  id: true,
  customerId: true,
  placeId: true,
  since: true,
  eic: true,
  name: true,
  address: true,
  endedOn: true,
} as const;

async function loadNetwork(tx: Tx, actor: Staff): Promise<Omit<Network, 'decisions'>> {
  const customers = await tx.customer.findMany({ where: visible.customers(actor), select: CUSTOMER });
  const points = await tx.networkPoint.findMany({ where: visible.networkPoints(actor), select: POINT });
  const where = { point: { networkPoint: visible.networkPoints(actor) } };
  const contracts = groupBy(await tx.contract.findMany({ where }), ({ pointId }) => pointId);
  const meters = groupBy(await tx.meter.findMany({ where, orderBy: { from: 'asc' } }), ({ pointId }) => pointId);
  const read = await tx.meterReading.groupBy({ by: 'pointId', where, _count: { ntKwh: true } });
  const registers = new Map(read.map(({ pointId, _count }) => [pointId, _count.ntKwh > 0 ? 2 : 1] as const));
  return {
    customers,
    points: points.map((point) => ({
      ...point,
      history: toHistory(contracts.get(point.id) ?? []),
      meters: meters.get(point.id)?.map(toMeter),
      registers: registers.get(point.id),
    })),
  };
}

/** What the operator's staff said that their headers mean, at their earlier imports. */
export async function loadMapping(tx: Tx, { operatorId }: Staff): Promise<Mapping> {
  const { importMapping } = await tx.operator.findUniqueOrThrow({ where: { id: operatorId } });
  return mappingSchema.parse(importMapping ?? {});
}

/** Says what the sheet would change. With the `token` of that preview it makes all of the changes, or none. */
export async function importPoints(actor: Staff, sheet: PointSheet, confirmed?: string): Promise<ImportResult> {
  const decisions = decisionsOf(await billedUnder(db, actor, await timelineOf(actor.operatorId)));
  const work = async (tx: Tx): Promise<ImportResult> => {
    if (confirmed) await lockNetwork(tx, actor);
    const plan = planImport(sheet, { ...(await loadNetwork(tx, actor)), decisions });
    const token = createHash('sha256').update(JSON.stringify(plan)).digest('hex');
    const applied = confirmed !== undefined && plan.problems.length === 0 && !sheet.obstacle;
    if (applied && confirmed !== token) refuse(msg('operator.import.outdated'), undefined, 409);
    if (applied) {
      await applyImport(tx, actor, plan);
      const importMapping = remember(await loadMapping(tx, actor), sheet.columns);
      await tx.operator.update({ where: { id: actor.operatorId }, data: { importMapping } });
    }
    return { ...summarise(sheet, plan), token, applied, unchecked: decisions.length === 0 && plan.points.length > 0 };
  };
  return confirmed === undefined ? work(db) : db.$transaction(work);
}
