import { levySchema, type Levy } from '@/lib/tariff/levy';
import { db } from '../platform/db';

export async function leviesOf(operatorId: string): Promise<Levy[]> {
  const rows = await db.levy.findMany({
    where: { operatorId },
    orderBy: [{ kind: 'asc' }, { from: 'asc' }],
    omit: { id: true, operatorId: true },
  });
  return levySchema.array().parse(rows);
}
