import type { z } from 'zod';
import { freezeParticulars } from '@/lib/billing/freeze';
import type { FrozenBill, Parties } from '@/lib/billing/frozen';
import { changedParticulars, chargesVat, missingParticulars, type ChangedParticular } from '@/lib/billing/particulars';
import { yearOf, yearRange } from '@/lib/core/calendar';
import type { rowInput } from '@/lib/core/form-input';
import { Refusal, refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { today } from '../platform/today';
import { lockPoint } from '../points/point';
import { loadBilled } from './billed';
import { issueBills } from './issue-bills';
import { loadBill, type IssuedBill } from './load-bill';
import { BUYER, loadSellerParty, partiesOf } from './parties';

async function partiesNow(tx: Tx, { operatorId, pointId }: IssuedBill): Promise<Parties> {
  const include = { customer: { select: BUYER } };
  const point = await tx.networkPoint.findUniqueOrThrow({ where: { id: pointId }, include });
  return partiesOf(await loadSellerParty(tx, operatorId), point);
}

const changesOf = (document: FrozenBill, parties: Parties): ChangedParticular[] =>
  document.kind === 'cancellation' ? [] : changedParticulars(document, parties);

/** Where today's records differ from a period's latest bill. Only staff know whether the bill was wrong or is just old. */
export async function findChangedParticulars(bill: IssuedBill): Promise<ChangedParticular[]> {
  return bill.correctedBy ? [] : changesOf(bill.document, await partiesNow(db, bill));
}

/** Issues a linked document with today's names, addresses and numbers. It moves no amount. */
export async function correctParticulars(actor: Staff, { id }: z.output<typeof rowInput>): Promise<{ id: string }> {
  const bill = await loadBill(actor, id);
  const { operatorId, pointId, customerId, from, to, number, document: previous } = bill;
  return db.$transaction(async (tx) => {
    await lockPoint(tx, pointId);
    const corrects = (await loadBilled(tx, [pointId], yearRange(yearOf(from)))).get(pointId)?.get(from);
    if (corrects?.id !== id) refuse(msg('billing.invoice.amend.notLatest'), undefined, 409);
    const parties = await partiesNow(tx, bill);
    if (changesOf(previous, parties).length === 0) refuse(msg('billing.invoice.amend.nothing'), undefined, 409);
    const missing = missingParticulars(
      { ...parties, seller: { ...parties.seller, vatPayer: chargesVat(previous) } },
      to,
    );
    if (missing.length > 0) throw new Refusal(missing.map((message) => ({ message })));
    const document = freezeParticulars(corrects, { ...parties, issuedOn: today(), dueDays: 0 }, previous);
    const draft = { point: { pointId, customerId }, issue: { from, to, corrects, due: document.due }, document };
    const [issued = id] = await issueBills(tx, { id: null, operatorId }, [draft]);
    await audit(tx, actor, msg('billing.invoice.audit.amended', { number }), ['bill', id]);
    return { id: issued };
  });
}
