import { z } from 'zod';
import { partsOf, settleAddress, splitAddress, type AddressParts } from '@/lib/core/address';
import { idInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { changesBetween } from '@/lib/operator/details';
import { found, visible } from '../platform/access';
import { auditRow } from '../platform/audit';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';

export const ADDRESSES_AT_ONCE = 200;

export interface UndividedAddress {
  id: string;
  name: string;
  address: string;
  proposed?: AddressParts;
}

const ADDRESS = {
  id: true,
  name: true,
  address: true,
  street: true,
  postcode: true,
  city: true,
  country: true,
} as const;

/** The customers with a point whose address is still one line. */
export async function listUndivided(actor: Staff): Promise<UndividedAddress[]> {
  const where = { ...visible.customers(actor), points: { some: {} } };
  const rows = await db.customer.findMany({ where, select: ADDRESS, orderBy: { searchText: 'asc' } });
  return rows
    .filter((row) => !partsOf(row))
    .map(({ id, name, address }) => ({ id, name, address, proposed: splitAddress(address) }));
}

/** Each with the line that staff saw divided. */
export const confirmAddressesInput = z.strictObject({
  customers: z
    .array(z.strictObject({ id: idInput, address: z.string().max(400) }))
    .min(1)
    .max(ADDRESSES_AT_ONCE),
});

export function confirmAddresses(actor: Staff, { customers }: z.output<typeof confirmAddressesInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const log = [];
    for (const { id, address } of customers) {
      const row = found(await tx.customer.findFirst({ where: { id, ...visible.customers(actor) }, select: ADDRESS }));
      const parts = splitAddress(address);
      const data = parts && settleAddress(parts);
      if (!data || (await tx.customer.updateMany({ where: { id, address }, data })).count === 0)
        refuse(msg('billing.invoice.addresses.changed', { name: row.name }), undefined, 409);
      const details = changesBetween(row, data);
      log.push(
        auditRow(actor, msg('operator.audit.customerChanged', { name: row.name }), ['customer', id], { details }),
      );
    }
    await tx.auditEntry.createMany({ data: log });
  });
}
