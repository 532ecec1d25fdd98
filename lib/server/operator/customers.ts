import type { z } from 'zod';
import type { Customer } from '@/generated/prisma/client';
import { settleAddress } from '@/lib/core/address';
import { idInput, type rowInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { changesBetween } from '@/lib/operator/details';
import { buyerSchema } from '@/lib/operator/particulars';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { listPeople, type Invitee } from '../auth/invitations/list-people';
import { lockNetwork } from './take';

/** Without `id` it adds a customer. */
export const saveCustomerInput = buyerSchema.extend({ id: idInput.optional() });

export async function findCustomer(tx: Tx, actor: Staff, id: string): Promise<Customer> {
  return found(await tx.customer.findFirst({ where: { id, ...visible.customers(actor) } }));
}

export async function loadCustomer(
  actor: Staff,
  id: string,
): Promise<{ customer: Customer; points: number; unlinked: number; invitees: Invitee[] }> {
  const customer = await findCustomer(db, actor, id);
  const { invitees } = await listPeople({ id: { in: [] } }, { customerId: id, ...visible.invitations(actor) });
  return {
    customer,
    invitees,
    points: await db.networkPoint.count({ where: { customerId: id } }),
    unlinked: await db.networkPoint.count({ where: { customerId: id, privatePoint: null } }),
  };
}

export function saveCustomer(
  actor: Staff,
  { id, ...given }: z.output<typeof saveCustomerInput>,
): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const fields = { ...given, ...settleAddress(given) };
    await lockNetwork(tx, actor);
    const before = id ? await findCustomer(tx, actor, id) : undefined;
    const { ico, name } = fields;
    const twin = ico && (await tx.customer.findFirst({ where: { ...visible.customers(actor), ico } }));
    if (twin && twin.id !== id) refuse(msg('operator.refusal.icoTaken', { name: twin.name }), 'ico', 409);
    if (!before) {
      const row = await tx.customer.create({ data: { ...fields, operatorId: actor.operatorId } });
      await audit(tx, actor, msg('operator.audit.customerAdded', { name }), ['customer', row.id]);
      return { id: row.id };
    }
    const details = changesBetween(before, fields);
    if (details) {
      await tx.customer.update({ where: { id: before.id }, data: fields });
      await audit(tx, actor, msg('operator.audit.customerChanged', { name }), ['customer', before.id], { details });
    }
    return { id: before.id };
  });
}

/** For one entered by mistake. */
export function deleteCustomer(actor: Staff, { id }: z.output<typeof rowInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockNetwork(tx, actor);
    const { name } = await findCustomer(tx, actor, id);
    const { count } = await tx.customer.deleteMany({ where: { id, points: { none: {} }, cases: { none: {} } } });
    if (count === 0) refuse(msg('operator.refusal.customerInUse'), undefined, 409);
    await audit(tx, actor, msg('operator.audit.customerDeleted', { name }), ['customer', id]);
  });
}
