import { msg, type Message } from '@/lib/i18n/message';
import { checkConditions, isUnmetered } from '@/lib/pricing/conditions';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';

/** In the order in which options are listed. `conditional`: a use is not declared, or the data is too short to tell. */
export const ELIGIBILITIES = ['eligible', 'conditional', 'ineligible'] as const;
export type Eligibility = (typeof ELIGIBILITIES)[number];

export interface Verdict {
  eligibility: Eligibility;
  reasons: Message[];
}

export function eligibilityOf(
  decision: Decision,
  rate: Rate,
  { point, usage }: Pick<PricingRequest, 'point' | 'usage'>,
): Verdict {
  if (rate.voltage !== point.voltage) {
    const levels = { rate: rate.code, needed: rate.voltage, given: point.voltage };
    return { eligibility: 'ineligible', reasons: [msg('pricing.refusal.voltage', levels)] };
  }
  if (isUnmetered(point) && !findCharge(chargesOf(decision, rate), 'unmetered'))
    return { eligibility: 'ineligible', reasons: [msg('pricing.condition.needsMeter')] };
  const findings = checkConditions(decision, rate, point, usage).filter(({ verdict }) => verdict !== 'remark');
  const unmet = findings.some(({ verdict }) => verdict === 'unmet');
  return {
    eligibility: unmet ? 'ineligible' : findings.length > 0 ? 'conditional' : 'eligible',
    reasons: findings.map(({ message }) => message),
  };
}
