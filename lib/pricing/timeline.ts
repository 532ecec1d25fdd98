import { addDays, type Day } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import { adjustRk } from './adjust-rk';
import { contractOf, rateOf, type Contract } from './contract';
import type { Change, Point, QuoteRequest, Rk } from './request';

interface Stage {
  from: Day;
  decision: Decision;
  rate: string;
  point: Point;
  /** Where the request set the rate and the RK, for refusals. */
  fields: { rate: string; rk: string };
  /** Says how a change of MRK has moved the RK. */
  adjusted?: Message;
  contract?: Contract;
}

/** The contract in force on a day, with a period's own RK where it has one. */
export type ContractAt = (day: Day, own?: { rk: Rk; field: string }) => Contract;

/** A new RK with no type keeps the old one's. */
export function pointAfter(point: Point, change: Pick<Change, 'breaker' | 'feederBreaker' | 'mrkKw' | 'rk'>): Point {
  const { breaker = point.breaker, mrkKw = point.mrkKw, rk = point.rk, feederBreaker } = change;
  const after = { ...point, breaker, mrkKw, rk: rk ? { ...rk, type: rk.type ?? point.rk?.type } : undefined };
  return feederBreaker && point.secondFeeder
    ? { ...after, secondFeeder: { ...point.secondFeeder, breaker: feederBreaker, kw: undefined } }
    : after;
}

function contractIn({ decision, rate, fields }: Stage, point: Point, rkField: string): Contract {
  return contractOf(decision, rateOf(decision, rate, fields.rate), point, rkField);
}

export function timelineOf(decision: Decision, request: QuoteRequest, others: Decision[]): ContractAt {
  const first: Stage = {
    from: '',
    decision,
    rate: request.rate,
    point: request.point,
    fields: { rate: 'rate', rk: 'point.rk' },
  };
  const stages = [first];
  const changes = [...(request.changes ?? []).entries()].sort(([, a], [, b]) => a.from.localeCompare(b.from));
  for (const [index, change] of changes) {
    const before = stages.at(-1) ?? first;
    const field = `changes.${index}`;
    const number = change.decision ?? before.decision.number;
    const inForce =
      [decision, ...others].find((candidate) => candidate.number === number) ??
      refuse(msg('pricing.refusal.unknownDecision', { decision: number }), `${field}.decision`);
    const [rate, changed] = [change.rate ?? before.rate, pointAfter(before.point, change)];
    const { point, note } = change.rk ? { point: changed } : adjustRk(inForce, rate, before.point, changed);
    stages.push({
      from: change.from,
      decision: inForce,
      rate,
      point,
      adjusted: note ?? (change.rk === undefined ? before.adjusted : undefined),
      fields: {
        rate: change.rate ? `${field}.rate` : before.fields.rate,
        rk: change.rk ? `${field}.rk` : before.fields.rk,
      },
    });
  }

  return (day, own) => {
    const stage = stages.findLast(({ from }) => from <= day) ?? first;
    const { point, fields } = stage;
    if (own) return contractIn(stage, pointAfter(point, own), own.field);
    if (!stage.contract) {
      stage.contract = contractIn(stage, point, fields.rk);
      if (stage.adjusted) stage.contract.reservation?.notes.push(stage.adjusted);
    }
    return stage.contract;
  };
}

/** The changes that put each day under the decision in force on it, and the days between under `fallback`. */
export function decisionChanges(inForce: Decision[], fallback: Decision): Change[] {
  const starts = new Map(inForce.map(({ validTo }) => [addDays(validTo, 1), fallback.number]));
  for (const { validFrom, number } of inForce) starts.set(validFrom, number);
  const changes = [...starts].sort(([a], [b]) => a.localeCompare(b)).map(([from, decision]) => ({ from, decision }));
  return changes.filter(({ decision }, index) => decision !== (changes[index - 1]?.decision ?? fallback.number));
}
