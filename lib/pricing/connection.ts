import { dec, percentOf, round, type Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { ampsToKw, kwToAmps, parseBreaker, writeBreaker, type Breaker, type Phases } from '@/lib/tariff/breaker';
import type { ChargeIn } from '@/lib/tariff/charge-groups';
import type { Decision } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { capacityDefinitionOf } from '@/lib/tariff/definitions';
import type { RkType } from '@/lib/tariff/vocabulary';
import { about } from './item';
import type { Point } from './request';

/** A capacity in both units, and the one that it was given in. On VN and VVN the amperes mean nothing. */
export interface Capacity {
  kw: Decimal;
  amps: Decimal;
  givenIn: 'kw' | 'amps';
}

/** What a point may draw and what it pays for. */
export interface Connection {
  phases: Phases;
  breaker?: Breaker;
  mrk: Capacity;
  rk: Capacity;
  /** False where RK is simply the MRK. */
  agreed: boolean;
  type: RkType;
  notes: Message[];
}

class InKw implements Capacity {
  readonly givenIn = 'kw';
  private converted?: Decimal;

  constructor(
    readonly kw: Decimal,
    private readonly phases: Phases,
  ) {}

  /** Lazy, as this division is the dearest step of a VN quote, which never needs it. */
  get amps(): Decimal {
    return (this.converted ??= kwToAmps(this.kw, this.phases));
  }
}

export function fromKw(kw: string | Decimal, phases: Phases): Capacity {
  return new InKw(dec(kw), phases);
}

export function fromAmps(amps: string | Decimal, phases: Phases): Capacity {
  return { kw: ampsToKw(amps, phases), amps: dec(amps), givenIn: 'amps' };
}

function breakerOf(decision: Decision, point: Point, notes: Message[]): Breaker {
  if (point.breaker) return parseBreaker(point.breaker);
  const rule = decision.regimes.unknownBreaker;
  if (!point.unknownBreaker || !rule) refuse(msg('pricing.refusal.noBreaker'), 'point.breaker');
  const candidates = [point.unknownBreaker.rating, rule.atLeast].flatMap((text) => (text ? [parseBreaker(text)] : []));
  const [breaker] = candidates.sort((a, b) => b.amps.times(b.phases).cmp(a.amps.times(a.phases)));
  if (!breaker)
    refuse(msg(`pricing.refusal.rating.${rule.basis}`, { clause: rule.clause }), 'point.unknownBreaker.rating');
  notes.push(msg(`pricing.unknownBreaker.${rule.basis}`, { breaker: writeBreaker(breaker), clause: rule.clause }));
  if (rule.atLeast) notes.push(msg('pricing.unknownBreaker.atLeast', { breaker: rule.atLeast }));
  return breaker;
}

function nnMrk(decision: Decision, point: Point, breaker: Breaker): Capacity {
  const full = fromAmps(breaker.amps, breaker.phases);
  if (point.mrkKw === undefined) return full;
  if (full.kw.ceil().lt(point.mrkKw))
    refuse(
      msg('pricing.refusal.mrkAboveBreaker', { breaker: writeBreaker(breaker), kw: about(full.kw) }),
      'point.mrkKw',
    );
  if (full.kw.lte(point.mrkKw)) return full;
  const agreed = fromKw(point.mrkKw, breaker.phases);
  // 0107/2018/E 1.2.2: an MRK agreed in kW is paid for as its amperes, rounded up.
  return decision.rkLimits.wholeKwOnNn ? { kw: agreed.kw, amps: agreed.amps.ceil(), givenIn: 'amps' } : agreed;
}

/** The MRK of a point on a rate that does not ask for one, if the point states it. */
export function statedMrk(decision: Decision, point: Point): Capacity | undefined {
  if (point.voltage === 'NN' && point.breaker) return nnMrk(decision, point, parseBreaker(point.breaker));
  return point.mrkKw === undefined ? undefined : fromKw(point.mrkKw, 3);
}

/** The least and most RK that can be agreed, in `unit`. */
export function rkRange(
  { rkLimits }: Decision,
  charge: ChargeIn<'capacity'>,
  { mrk, breaker }: Pick<Connection, 'mrk' | 'breaker'>,
  unit: Capacity['givenIn'],
): { least: Decimal; most: Decimal; percent: string } {
  const percent = capacityDefinitionOf(charge).leastRkPercent?.(charge) ?? rkLimits.minPercent ?? '0';
  const least = percentOf(mrk[unit], percent);
  return breaker && rkLimits.wholeKwOnNn
    ? { least: least.ceil(), most: round(mrk[unit], 0), percent }
    : { least, most: mrk[unit], percent };
}

/** Reads MRK and RK from the point, and refuses an RK that the decision does not allow. `rkField` names it in a refusal. */
export function connectionOf(
  decision: Decision,
  charge: ChargeIn<'capacity'>,
  point: Point,
  rkField: string,
): Connection {
  const notes: Message[] = [];
  const { clause, wholeKwOnNn } = decision.rkLimits;
  const breaker = point.voltage === 'NN' ? breakerOf(decision, point, notes) : undefined;
  const phases = breaker?.phases ?? 3;
  const mrk = breaker
    ? nnMrk(decision, point, breaker)
    : fromKw(point.mrkKw ?? refuse(msg('pricing.refusal.noMrk'), 'point.mrkKw'), phases);
  const { kw, amps, type } = point.rk ?? {};
  const base: Connection = { phases, breaker, mrk, rk: mrk, agreed: false, type: type ?? '12m', notes };
  if (!breaker && !point.rk) notes.push(msg('pricing.assumed.rk'));
  if (hasRkTerms([charge]) && !type) notes.push(msg('pricing.assumed.rkType'));
  const rk = kw !== undefined ? fromKw(kw, phases) : amps !== undefined ? fromAmps(amps, phases) : undefined;
  // Where RK is agreed only in kW, the breaker's own amperes say that none is agreed.
  if (!rk || (breaker && wholeKwOnNn && amps !== undefined && mrk.amps.eq(amps))) return base;

  const unit = rk.givenIn;
  const field = `${rkField}.${unit}`;
  const [value, sign] = [rk[unit], unit === 'kw' ? 'kW' : 'A'];
  if (unit === 'amps' && (!breaker || wholeKwOnNn)) refuse(msg('pricing.refusal.rkInKwOnly', { clause }), field);
  const { least, most, percent } = rkRange(decision, charge, base, unit);
  const figures = { rk: asNumber(value), unit: sign, clause };
  if (value.gt(most)) refuse(msg('pricing.refusal.rkAboveMrk', { ...figures, mrk: about(most) }), field);
  if (value.lt(least))
    refuse(
      msg('pricing.refusal.rkBelowMinimum', { ...figures, least: about(least), percent: asNumber(percent) }),
      field,
    );
  if (breaker && point.metering === 'C' && !(unit === 'amps' && value.eq(most)))
    refuse(msg('pricing.refusal.rkNeedsMetering', { clause }), field);
  if (breaker && wholeKwOnNn && !value.isInteger()) refuse(msg('pricing.refusal.rkWhole', { clause }), field);
  return { ...base, rk, agreed: true };
}
