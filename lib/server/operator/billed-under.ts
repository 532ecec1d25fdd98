import type { Published } from '../decisions/published';
import type { Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';

/** The decisions that a contract must fit: not those that ended before the operator began to bill here. */
export async function billedUnder(tx: Tx, { operatorId }: Staff, timeline: Published[]): Promise<Published[]> {
  const { billsFrom } = await tx.operator.findUniqueOrThrow({ where: { id: operatorId } });
  const billed = timeline.filter(({ decision }) => decision.validTo > (billsFrom ?? ''));
  return billed.length > 0 ? billed : timeline;
}
