import { z } from 'zod';
import { addDays, overlap, type Day, type DayRange } from '@/lib/core/calendar';
import { dayInput, LATEST_DAY, textInput } from '@/lib/core/input';
import type { Message } from '@/lib/i18n/message';
import { adjustRk } from '@/lib/pricing/adjust-rk';
import { changeSchema, pointSchema, type Change, type Point } from '@/lib/pricing/request';
import { pointAfter } from '@/lib/pricing/timeline';
import type { Decision } from '@/lib/tariff/decision';

/** A point's terms from a day on, until its next contract. A history is a list of these, oldest first. */
export const contractSchema = z.strictObject({ from: dayInput, rate: textInput(40), point: pointSchema });
export type Contract = z.output<typeof contractSchema>;

/** What a customer can ask to change. A field that is absent stays; `rk: null` ends an agreed RK on NN. */
export const contractChangeSchema = changeSchema.pick({
  rate: true,
  breaker: true,
  feederBreaker: true,
  mrkKw: true,
  rk: true,
});
export type ContractChange = z.output<typeof contractChangeSchema>;

export function contractOn(history: Contract[], day: Day): Contract | undefined {
  return history.findLast(({ from }) => from <= day);
}

/** Each contract in force on any of the days, cut to them. */
export function contractsDuring(history: Contract[], days: DayRange): (Contract & DayRange)[] {
  return history.flatMap((contract, index) => {
    const next = history[index + 1];
    const shared = overlap(days, { from: contract.from, to: next ? addDays(next.from, -1) : LATEST_DAY });
    return shared ? [{ ...contract, ...shared }] : [];
  });
}

export function applyChange(contract: Contract, from: Day, change: ContractChange): Contract {
  const point = pointAfter(contract.point, change);
  if (change.breaker) delete point.unknownBreaker;
  return { from, rate: change.rate ?? contract.rate, point };
}

/** The contract that a change leads to under a decision, with its RK moved into the limits of a new MRK, which `note` says. */
export function changedUnder(
  decision: Decision,
  before: Contract,
  from: Day,
  change: ContractChange,
): { contract: Contract; note?: Message } {
  const after = applyChange(before, from, change);
  if (change.rk) return { contract: after };
  const { point, note } = adjustRk(decision, after.rate, before.point, after.point);
  return { contract: { ...after, point }, note };
}

export function changeBetween(before: Contract, { rate, point }: Contract): ContractChange {
  const { breaker, mrkKw, rk } = before.point;
  const feederBreaker = before.point.secondFeeder && point.secondFeeder?.breaker;
  const sameRk = rk?.kw === point.rk?.kw && rk?.amps === point.rk?.amps && rk?.type === point.rk?.type;
  return {
    ...(rate !== before.rate && { rate }),
    ...(point.breaker && point.breaker !== breaker && { breaker: point.breaker }),
    ...(feederBreaker && feederBreaker !== before.point.secondFeeder?.breaker && { feederBreaker }),
    ...(point.mrkKw && point.mrkKw !== mrkKw && { mrkKw: point.mrkKw }),
    ...(!sameRk && { rk: point.rk ?? null }),
  };
}

/** The contract's part of a pricing request for one billing period. Its other terms are those that it starts with. */
export function termsDuring(
  history: Contract[],
  days: DayRange,
): { rate: string; point: Point; changes: Change[] } | undefined {
  const contracts = contractsDuring(history, days);
  const changes = contracts.flatMap((contract, index) => {
    const before = contracts[index - 1];
    const change = before ? changeBetween(before, contract) : {};
    return Object.keys(change).length > 0 ? [{ from: contract.from, ...change }] : [];
  });
  return contracts[0] && { rate: contracts[0].rate, point: contracts[0].point, changes };
}
