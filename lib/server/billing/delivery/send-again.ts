import type { z } from 'zod';
import type { rowInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { found, visible } from '../../platform/access';
import { audit } from '../../platform/audit';
import { db } from '../../platform/db';
import type { Staff } from '../../platform/identity/actor';
import { queueBillMail } from './mail-bills';
import { idsOf, select, type Selection } from './selection';

export function sendBill(actor: Staff, { id }: z.output<typeof rowInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const where = { id, ...visible.bills(actor) };
    const { number } = found(await tx.bill.findFirst({ where, select: { number: true } }));
    if ((await queueBillMail(tx, [id])) === 0) refuse(msg('billing.invoice.delivery.noAddress'), undefined, 409);
    await audit(tx, actor, msg('billing.invoice.audit.sent', { number }), ['bill', id]);
  });
}

/** Those of the selection that no mail has reached and none is on its way to. */
export async function sendUnsent(actor: Staff, selection: Selection): Promise<{ count: number }> {
  const selected = await select(actor, { ...selection, only: 'unsent' });
  const ids = await idsOf(selected);
  return db.$transaction(async (tx) => {
    const count = await queueBillMail(tx, ids);
    const values = { count, from: asDay(selected.from), to: asDay(selected.to) };
    if (count > 0) await audit(tx, actor, msg('billing.invoice.audit.sentMany', values), selected.subject);
    return { count };
  });
}
