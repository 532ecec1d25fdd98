import type { Usage } from '@/lib/readings/usage';
import { periodTermsSchema, type Period, type PeriodTerms } from './request';

/** What was measured in a period, and what was agreed for it. */
export function splitPeriod(period: Period): [Usage, PeriodTerms] {
  const pick = (terms: boolean): unknown =>
    Object.fromEntries(Object.entries(period).filter(([name]) => name in periodTermsSchema.shape === terms));
  return [pick(false) as Usage, pick(true) as PeriodTerms];
}
