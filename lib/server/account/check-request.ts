import type { z } from 'zod';
import { checkChange, type Ruling } from '@/lib/advice/check-change';
import { decisionOn, isInForce } from '@/lib/analytics/decision-on';
import type { Day } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { dayInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { applyChange, contractChangeSchema, type Contract } from '@/lib/points/contracts';
import { db, type Tx } from '../platform/db';
import { decisionsOf } from '../points/analyse-point';
import { today } from '../platform/today';
import { loadAsOperatorSees, type Member, type OwnPoint } from './load-point';

export const checkRequestInput = contractChangeSchema.extend({ id: idInput, on: dayInput });
type Question = Omit<z.output<typeof checkRequestInput>, 'id'>;

export interface RequestRuling extends Ruling {
  on: Day;
  /** The decision whose rules were applied. */
  decision: string;
}

/** `contracts`, continued as if the operator approved each of these requests, which are in order of time. */
export function withRequests(contracts: Contract[], waiting: { effectiveOn: Day; change: unknown }[]): Contract[] {
  const history = [...contracts];
  for (const { effectiveOn, change } of waiting) {
    const last = history.at(-1);
    if (last && last.from < effectiveOn)
      history.push(applyChange(last, effectiveOn, contractChangeSchema.parse(change)));
  }
  return history;
}

/** The contracts that the operator will judge by, with the requests that are waiting. */
export async function expectedHistory(point: OwnPoint, tx: Tx = db): Promise<Contract[]> {
  const waiting = await tx.changeRequest.findMany({
    where: { privatePointId: point.id, status: 'pending' },
    orderBy: { effectiveOn: 'asc' },
  });
  return withRequests((point.network ?? point).contracts, waiting);
}

export function ruleOn(point: OwnPoint, history: Contract[], { on, ...wanted }: Question): RequestRuling {
  const decision = decisionOn(decisionsOf(point.timeline), on) ?? refuse(msg('points.cost.noDecision'));
  if (history.length === 0) refuse(msg('points.cost.noContract'));
  const endedOn = point.network?.endedOn;
  if (endedOn && endedOn < on) refuse(msg('account.request.ended', { day: asDay(endedOn) }), 'on');
  const ruling = checkChange(decision, { history, wanted, on, today: today() });
  const expired = isInForce(decision, on) ? [] : [msg('account.request.noneInForce', { decision: decision.number })];
  // The form is the request itself.
  const documents = ruling.documents.filter(({ messageKey }) => messageKey !== 'advice.document.request');
  return { ...ruling, on, documents, decision: decision.number, notes: [...expired, ...ruling.notes] };
}

/** What the change rules say to a request, without filing it. */
export async function checkRequest(
  actor: Member,
  { id, ...question }: z.output<typeof checkRequestInput>,
): Promise<RequestRuling> {
  const point = await loadAsOperatorSees(actor, id);
  return ruleOn(point, await expectedHistory(point), question);
}
