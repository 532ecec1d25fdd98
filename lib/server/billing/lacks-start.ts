import { dayAt, monthOf } from '@/lib/core/calendar';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';

/** Staff have yet to say from which month they bill here, and older contracts show that billing began elsewhere. */
export async function lacksStart(actor: Staff): Promise<boolean> {
  const { billsFrom, createdAt } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  if (billsFrom || (await db.bill.count({ where: visible.bills(actor), take: 1 }))) return false;
  const where = {
    point: { networkPoint: visible.networkPoints(actor) },
    from: { lt: monthOf(dayAt(createdAt.getTime())) },
  };
  return (await db.contract.count({ where, take: 1 })) > 0;
}
