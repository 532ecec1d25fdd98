import type { Contract as ContractRow } from '@/generated/prisma/client';
import { byFirstDay, type Day } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import { pointSchema } from '@/lib/pricing/request';
import { refuseAsMissing } from '../platform/access';
import { toJson, type Tx } from '../platform/db';
import { markChanged } from './point';

export function toHistory(rows: ContractRow[]): Contract[] {
  return rows.map(({ from, rate, terms }) => ({ from, rate, point: pointSchema.parse(terms) })).sort(byFirstDay);
}

export async function loadContracts(tx: Tx, pointId: string): Promise<Contract[]> {
  return toHistory(await tx.contract.findMany({ where: { pointId } }));
}

/** Replaces a contract that starts on the same day. */
export async function saveContract(tx: Tx, pointId: string, { from, rate, point }: Contract): Promise<void> {
  await markChanged(tx, pointId);
  const fields = { rate, terms: toJson(point) };
  await tx.contract.upsert({
    where: { pointId_from: { pointId, from } },
    create: { pointId, from, ...fields },
    update: fields,
  });
}

export async function removeContract(tx: Tx, pointId: string, from: Day): Promise<void> {
  await markChanged(tx, pointId);
  const { count } = await tx.contract.deleteMany({ where: { pointId, from } });
  if (count === 0) refuseAsMissing();
}
