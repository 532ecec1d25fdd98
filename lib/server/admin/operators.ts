import { z } from 'zod';
import { icoInput, idInput } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { found } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db, type Tx } from '../platform/db';
import { listPeople, type People } from '../auth/invitations/list-people';
import { seedLevies } from '../decisions/seed';

const operatorInput = z.strictObject({ name: textInput(200), ico: icoInput, address: textInput(300) });
type Party = z.output<typeof operatorInput>;

/** With `join`, the administrator becomes one of its staff. */
export const createOperatorInput = operatorInput.extend({ join: z.boolean().optional() });
/** Null ends the administrator's work as staff. */
export const workForInput = z.strictObject({ operatorId: idInput.nullable() });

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

/** Both operators' logs say so. Invitations sent as the former one's staff are withdrawn. */
async function joinStaff(tx: Tx, actor: Actor<'admin'>, operatorId: string | null): Promise<void> {
  const { userId: id, email, worksFor = null } = actor;
  if (operatorId === worksFor) return;
  await tx.user.update({
    where: { id },
    data: { operatorId, invitations: { deleteMany: { customerId: { not: null } } } },
  });
  if (worksFor) await audit(tx, actor, msg('admin.audit.left', { email }), ['user', id], { operatorId: worksFor });
  if (operatorId) await audit(tx, actor, msg('admin.audit.joined', { email }), ['user', id], { operatorId });
}

/** An administrator can be the staff of one operator at a time, with the same sign-in. */
export function workFor(actor: Actor<'admin'>, { operatorId }: z.output<typeof workForInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    if (operatorId) found(await tx.operator.findUnique({ where: { id: operatorId } }));
    await joinStaff(tx, actor, operatorId);
  });
}

export function createOperator(
  actor: Actor<'admin'>,
  { join, ...party }: z.output<typeof createOperatorInput>,
): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const [created] = await tx.operator.createManyAndReturn({ data: party, skipDuplicates: true });
    const { id } = created ?? refuse(msg('admin.icoTaken'), 'ico', 409);
    await seedLevies(tx, id);
    await audit(tx, actor, msg('admin.audit.operatorCreated', { name: party.name }), ['operator', id], {
      operatorId: id,
    });
    if (join) await joinStaff(tx, actor, id);
    return { id };
  });
}
