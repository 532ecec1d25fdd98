import { z } from 'zod';
import { decisionOn } from '@/lib/analytics/decision-on';
import { idInput } from '@/lib/core/form-input';
import { dayInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { contractOn, contractSchema, type Contract } from '@/lib/points/contracts';
import { adjustRk } from '@/lib/pricing/adjust-rk';
import { contractOf, rateOf } from '@/lib/pricing/contract';
import { MOST_PERIODS } from '@/lib/pricing/request';
import type { Tx } from '../platform/db';
import type { Published } from '../decisions/published';
import { decisionsOf } from './analyse-point';
import { loadContracts, removeContract, saveContract } from './contracts';
import { lockPoint } from './point';

/** `replaces` is the first day of the contract that is being corrected. */
export const editHistoryInput = contractSchema.extend({ id: idInput, replaces: dayInput.optional() });
export const trimHistoryInput = z.strictObject({ id: idInput, from: dayInput });

/** Refuses terms that the decision of their first day could not price, naming the field. */
export function checkContract(timeline: Published[], { from, rate, point }: Contract): void {
  const decision = decisionOn(decisionsOf(timeline), from) ?? refuse(msg('points.cost.noDecision'));
  contractOf(decision, rateOf(decision, rate), point);
}

/** A new MRK takes an RK that was left as it was into its limits. */
function withRkAdjusted(timeline: Published[], before: Contract | undefined, contract: Contract): Contract {
  const decision = decisionOn(decisionsOf(timeline), contract.from);
  if (!before || !decision) return contract;
  return { ...contract, point: adjustRk(decision, contract.rate, before.point, contract.point).point };
}

/** Adds a contract to an authorised point, or corrects one. It records a fact, so no change rule applies. */
export async function editHistory(
  tx: Tx,
  timeline: Published[],
  { id, replaces, ...given }: z.output<typeof editHistoryInput>,
): Promise<void> {
  await lockPoint(tx, id);
  if (replaces) await removeContract(tx, id, replaces);
  const others = await loadContracts(tx, id);
  const contract = withRkAdjusted(timeline, contractOn(others, given.from), given);
  checkContract(timeline, contract);
  if (others.some(({ from }) => from === contract.from))
    refuse(msg('points.contract.dayTaken', { day: asDay(contract.from) }), 'from', 409);
  if (others.length >= MOST_PERIODS) refuse(msg('points.contract.tooMany', { limit: MOST_PERIODS }));
  await saveContract(tx, id, contract);
}

export async function trimHistory(tx: Tx, { id, from }: z.output<typeof trimHistoryInput>): Promise<void> {
  await removeContract(tx, id, from);
  if ((await tx.contract.count({ where: { pointId: id } })) === 0) refuse(msg('points.contract.lastOne'));
}
