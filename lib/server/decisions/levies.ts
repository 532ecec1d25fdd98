import { levySchema, type Levy } from '@/lib/tariff/levy';
import { isForComparisonOnly, shippedLevies } from '@/lib/tariff/shipped-levies';
import { db } from '../platform/db';

export { shippedLevies };

/** The operator's own values, which it bills by. */
export async function leviesOf(operatorId: string): Promise<Levy[]> {
  const rows = await db.levy.findMany({
    where: { operatorId },
    orderBy: [{ kind: 'asc' }, { from: 'asc' }],
    omit: { id: true, operatorId: true },
  });
  return levySchema.array().parse(rows);
}

/** For a comparison: the operator's own values first, then the VAT that it has yet to state. */
export async function leviesToCompare(operatorId: string): Promise<Levy[]> {
  return [...(await leviesOf(operatorId)), ...shippedLevies.filter(isForComparisonOnly)];
}
