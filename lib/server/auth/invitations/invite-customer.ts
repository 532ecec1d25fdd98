import { z } from 'zod';
import { emailInput, idInput } from '@/lib/core/form-input';
import type { Locale } from '@/lib/i18n/locale';
import { found, visible } from '../../platform/access';
import type { Actor } from '../../platform/identity/actor';
import { db } from '../../platform/db';
import { invite, type Invited } from './invite';

export const inviteCustomerInput = z.strictObject({ customerId: idInput, email: emailInput });

/** Whoever accepts gets all of the customer's points that are not linked yet. */
export function inviteCustomer(
  actor: Actor<'staff'>,
  { customerId, email }: z.output<typeof inviteCustomerInput>,
  locale: Locale,
): Promise<Invited> {
  return db.$transaction(async (tx) => {
    const where = { id: customerId, ...visible.customers(actor) };
    const { operator } = found(await tx.customer.findFirst({ where, include: { operator: true } }));
    const place = { role: 'customer', email, operatorId: operator.id, customerId } as const;
    return invite(tx, actor, place, { host: operator.name, locale });
  });
}
