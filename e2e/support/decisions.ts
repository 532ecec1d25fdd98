import { db } from '@/lib/server/platform/db';

export function operatorOf(id: string) {
  return db.operator.findUniqueOrThrow({ where: { id }, select: { name: true, ico: true, address: true } });
}
