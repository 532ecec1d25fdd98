import type { ChangeRequest, NetworkPoint } from '@/generated/prisma/client';
import { checkChange, type Ruling } from '@/lib/advice/check-change';
import { decisionOn, isInForce } from '@/lib/analytics/decision-on';
import { addDays, dayAt, type Day } from '@/lib/core/calendar';
import { Refusal, refuse } from '@/lib/core/refusal';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import {
  changedUnder,
  contractChangeSchema,
  contractOn,
  type Contract,
  type ContractChange,
} from '@/lib/points/contracts';
import { wallAt } from '@/lib/readings/clock';
import type { Decision } from '@/lib/tariff/decision';
import { codeOf } from '@/lib/operator/details';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { decisionsOf } from '../points/analyse-point';
import { loadContracts, saveContract } from '../points/contracts';
import { lockPoint } from '../points/point';
import { timelineOf } from '../decisions/published';
import { billedTo } from './points';
import { mailVerdict, requireUndecided, type Verdict } from './verdict';

export interface RequestView extends Omit<ChangeRequest, 'change'> {
  change: ContractChange;
  filedOn: Day;
  eic: string;
  organisation: { name: string } | null;
  filedBy: { name: string; email: string } | null;
  networkPoint: NetworkPoint | null;
  /** The contract on the eve of the change. */
  before?: Contract;
  /** The claim or the earlier request that must be decided before this one. */
  waitsFor?: { kind: 'claims' | 'requests'; id: string };
  /** Why it cannot be approved as things stand. */
  obstacles: Message[];
  ruling?: Ruling & { decision: string };
}

type Filed = Omit<RequestView, 'obstacles'>;

async function findRequest(tx: Tx, actor: Staff, id: string): Promise<Filed> {
  const { privatePoint, ...row } = found(
    await tx.changeRequest.findFirst({
      where: { id, ...visible.changeRequests(actor) },
      include: {
        organisation: { select: { name: true } },
        filedBy: { select: { name: true, email: true } },
        networkPoint: true,
        privatePoint: { select: { claims: { where: visible.claims(actor), orderBy: { createdAt: 'desc' }, take: 1 } } },
      },
    }),
  );
  const claim = privatePoint?.claims[0];
  const history = row.networkPointId ? await loadContracts(tx, row.networkPointId) : [];
  return {
    ...row,
    change: contractChangeSchema.parse(row.change),
    filedOn: dayAt(wallAt(row.createdAt.getTime(), 'local')),
    eic: row.networkPoint ? codeOf(row.networkPoint) : (claim?.eic ?? ''),
    before: contractOn(history, addDays(row.effectiveOn, -1)),
    waitsFor: claim?.status === 'pending' ? { kind: 'claims', id: claim.id } : undefined,
  };
}

/** Against the operator's own contracts, as of the day of filing: a late decision costs the customer no notice. */
async function judge(tx: Tx, request: Filed, decisions: Decision[]): Promise<RequestView> {
  const { networkPoint: point, effectiveOn: on, change: wanted, filedOn } = request;
  const blocked = (obstacle: Message): RequestView => ({ ...request, obstacles: [obstacle] });
  if (!point) return blocked(msg('operator.request.notLinked'));
  const earlier = await tx.changeRequest.findFirst({
    where: { networkPointId: point.id, status: 'pending', effectiveOn: { lt: on } },
    orderBy: { effectiveOn: 'asc' },
  });
  if (earlier) {
    const obstacle = msg('operator.request.earlierFirst', { day: asDay(earlier.effectiveOn) });
    return { ...blocked(obstacle), waitsFor: { kind: 'requests', id: earlier.id } };
  }
  if (point.endedOn && point.endedOn < on) return blocked(msg('account.request.ended', { day: asDay(point.endedOn) }));
  const decision = decisionOn(decisions, on);
  if (!decision) return blocked(msg('points.cost.noDecision'));

  const ruling = checkChange(decision, { history: await loadContracts(tx, point.id), wanted, on, today: filedOn });
  const billed = await billedTo(tx, point.id);
  const notes = [
    ...(isInForce(decision, on) ? [] : [msg('account.request.noneInForce', { decision: decision.number })]),
    ...(billed && billed >= on ? [msg('operator.request.billed', { day: asDay(billed) })] : []),
  ];
  const obstacles = ruling.objections.map(({ message }) => message);
  return { ...request, obstacles, ruling: { ...ruling, notes, decision: decision.number } };
}

export async function loadRequest(actor: Staff, id: string): Promise<RequestView> {
  const request = await findRequest(db, actor, id);
  if (request.status !== 'pending') return { ...request, obstacles: [] };
  return judge(db, request, decisionsOf(await timelineOf(actor.operatorId)));
}

/** Approval writes the dated contract in the same transaction. */
export async function decideRequest(actor: Staff, verdict: Verdict): Promise<void> {
  const { id, status, answer } = verdict;
  const decisions = decisionsOf(await timelineOf(actor.operatorId));
  await db.$transaction(async (tx) => {
    const { networkPointId } = await findRequest(tx, actor, id);
    if (networkPointId) await lockPoint(tx, networkPointId);
    const data = { status, answer, decidedAt: new Date() };
    requireUndecided(await tx.changeRequest.updateMany({ where: { id, status: 'pending', networkPointId }, data }));

    const request = await findRequest(tx, actor, id);
    const { eic, organisationId, effectiveOn, before } = request;
    if (status === 'approved') {
      const { obstacles } = await judge(tx, request, decisions);
      if (obstacles.length > 0 || !networkPointId || !before)
        throw new Refusal(
          obstacles.map((message) => ({ message })),
          409,
        );
      const decision = decisionOn(decisions, effectiveOn) ?? refuse(msg('points.cost.noDecision'));
      const after = changedUnder(decision, before, effectiveOn, request.change).contract;
      await saveContract(tx, networkPointId, after);
      const what = msg('operator.audit.contractAdded', { eic, day: asDay(effectiveOn) });
      await audit(tx, actor, what, ['networkPoint', networkPointId], { details: { before, after } });
    }
    await audit(tx, actor, msg(`operator.audit.request.${status}`, { eic }), ['changeRequest', id], { organisationId });
    if (!organisationId) return;
    const values = { eic, day: asDay(effectiveOn) };
    await mailVerdict(tx, actor, verdict, { of: 'request', organisationId, path: `/account/requests/${id}`, values });
  });
}
