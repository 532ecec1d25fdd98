import { db } from '@/lib/server/db';

export function operatorOf(id: string) {
  return db.operator.findUniqueOrThrow({ where: { id }, select: { name: true, ico: true, address: true } });
}
