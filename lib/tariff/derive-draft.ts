import { addDays, yearOf } from '@/lib/core/calendar';
import type { Decision } from './decision';
import type { Draft, Marks } from './draft';

/**
 * A draft of the decision that follows `decision`: as an amendment, or as a decision of its own for the next year.
 * Nothing carried over counts as checked. It is meant to be complete, so each price that `decision` lacks is an error.
 */
export function draftAfter(decision: Decision, as: 'amendment' | 'copy'): Draft {
  const { number, issuedOn, validFrom, validTo, fromDelivery, amends, partial, secondHand, ...carried } = decision;
  const next = addDays(validTo, 1);
  const dates =
    as === 'copy' ? { validFrom: next, validTo: `${yearOf(next)}-12-31`, amends: [] } : { validTo, amends: [number] };
  const parts = [
    'validTo',
    ...carried.rates.map((_, index) => `rates.${index}`),
    ...carried.sharedCharges.map((_, index) => `sharedCharges.${index}`),
    ...(['proration', 'rkLimits', 'powerFactorTable'] as const).filter((key) => carried[key]),
    ...(['regimes', 'changeRules'] as const).filter((key) => Object.keys(carried[key]).length > 0),
  ];
  const marks: Marks = Object.fromEntries([
    ...['number', 'issuedOn', ...(as === 'copy' ? [] : ['validFrom'])].map((path) => [path, { flag: 'unknown' }]),
    ...parts.map((path) => [path, { flag: 'copied' }]),
  ]);
  return { decision: { ...carried, ...dates, cancels: [] }, marks };
}
