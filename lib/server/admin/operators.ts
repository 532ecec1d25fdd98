import { z } from 'zod';
import { icoInput } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { found } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { listPeople, type People } from '../auth/invitations/list-people';
import { seedLevies } from '../decisions/seed';

export const operatorInput = z.strictObject({ name: textInput(200), ico: icoInput, address: textInput(300) });
type Party = z.output<typeof operatorInput>;

export interface OperatorLine extends Party {
  id: string;
  people: number;
  decisions: number;
}

const PARTY = { id: true, name: true, ico: true, address: true } as const;

export async function listOperators(): Promise<OperatorLine[]> {
  const counts = { users: { where: { disabledAt: null } }, publications: { where: { withdrawnAt: null } } };
  const operators = await db.operator.findMany({
    select: { ...PARTY, _count: { select: counts } },
    orderBy: { name: 'asc' },
  });
  return operators.map(({ _count, ...party }) => ({ ...party, people: _count.users, decisions: _count.publications }));
}

export async function loadOperator(id: string): Promise<Party & People> {
  const party = found(await db.operator.findUnique({ where: { id }, select: PARTY }));
  return { ...party, ...(await listPeople({ operatorId: id }, { operatorId: id, customerId: null })) };
}

export function createOperator(actor: Actor<'admin'>, party: Party): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const [created] = await tx.operator.createManyAndReturn({ data: party, skipDuplicates: true });
    const { id } = created ?? refuse(msg('admin.icoTaken'), 'ico', 409);
    await seedLevies(tx, id);
    await audit(tx, actor, msg('admin.audit.operatorCreated', { name: party.name }), ['operator', id], {
      operatorId: id,
    });
    return { id };
  });
}
