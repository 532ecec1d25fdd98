import { db } from '@/lib/server/db';
import { makeUser } from '@/test/factories';

export function operatorOf(id: string) {
  return db.operator.findUniqueOrThrow({ where: { id }, select: { name: true, ico: true, address: true } });
}

/** Turns on approval by a second person, and gives that person. */
export async function requireColleague(operatorId: string) {
  await db.operator.update({ where: { id: operatorId }, data: { requireApproval: true } });
  return makeUser('staff', { operatorId });
}
