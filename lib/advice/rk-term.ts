import type { ChangeRules } from '@/lib/tariff/change-rules';
import type { RkType } from '@/lib/tariff/vocabulary';

export type TermRules = NonNullable<ChangeRules['rkTerms']>;

/**
 * An RK type with the months that it has run since it was taken or last lowered. A raise or a silent renewal
 * does not start the count again (0198/2021/E A.I.h.2).
 */
export interface Term {
  type: RkType;
  served: number;
}

/** Whether another type may follow now. A decision without term rules binds nobody. */
export function canLeave(rules: TermRules | undefined, { type, served }: Term): boolean {
  if (!rules) return true;
  const { months, leaveAfter, leaveEvery } = rules.terms[type];
  const intoTerm = served % months;
  return served >= leaveAfter && (intoTerm === 0 || (intoTerm - leaveAfter) % leaveEvery === 0);
}

/** Whether the value may fall now, with the type staying. */
export function hasEnded(rules: TermRules | undefined, { type, served }: Term): boolean {
  return !rules || (served > 0 && served % rules.terms[type].months === 0);
}

/** The least further months after which `allows` holds. */
export function monthsUntil(allows: typeof canLeave, rules: TermRules | undefined, { type, served }: Term): number {
  let months = 0;
  while (!allows(rules, { type, served: served + months })) months++;
  return months;
}

/** The shortest term that the rules cannot tell from this one, now or later. */
export function shortened(rules: TermRules | undefined, { type, served }: Term): Term {
  const { months, leaveAfter } = rules?.terms[type] ?? { months: 1, leaveAfter: 1 };
  return { type, served: served < leaveAfter ? served : leaveAfter + ((served - leaveAfter) % months) };
}
