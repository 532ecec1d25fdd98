import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { paysCapacity, pricesOf } from '@/lib/tariff/short-form/build';
import { pricesAsked, type RatePrice, type ShortForm, type ShortRate } from '@/lib/tariff/short-form/form';
import { checkedForm } from '@/lib/tariff/short-form/schema';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { insertDraft } from './create-draft';

const REGULAR: RatePrice[] = ['energy', 'nt', 'losses'];
const CAPACITY: RatePrice[] = ['perAmp', 'rk12m', 'rk3m', 'rk1m'];

/** What every bill of a rate has. Any other price that staff leave empty, the operator does not charge. */
function neededToBill(rate: ShortRate, { family }: ShortForm): RatePrice[] {
  const reserves = paysCapacity(family, rate) || CAPACITY.some((name) => rate[name]) || rate.perKw;
  return pricesAsked(rate).filter((name) => REGULAR.includes(name) || (reserves && CAPACITY.includes(name)));
}

export const quickDraftInput = checkedForm({ needed: neededToBill, numbered: true });

/** A whole draft from the short form, which needs nothing more to be published. Levies have a page of their own. */
export function createQuickDraft(actor: Staff, form: ShortForm): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const select = { name: true, ico: true, address: true };
    const operator = await tx.operator.findUniqueOrThrow({ where: { id: actor.operatorId }, select });
    const { number } = form;
    if (await tx.publication.count({ where: { number, operatorId: { not: actor.operatorId } } }))
      refuse(msg('decisions.editor.check.numberTaken', { number }), 'number', 409);
    const { levies, ...prices } = pricesOf(form, 'whole');
    const draft = { decision: { ...prices, operator }, marks: {} };
    return insertDraft(tx, actor, draft, msg('decisions.editor.audit.started'));
  });
}
