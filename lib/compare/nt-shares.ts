import { withNtShares } from '@/lib/advice/nt-part';
import type { PricingRequest } from '@/lib/pricing/request';

/** The percentage of all energy in NT, as typed, by the hours of NT a day. */
export type NtShares = Record<string, string>;

export function isPercentage(text: string): boolean {
  return /^\d{1,3}(\.\d+)?$/.test(text) && Number(text) <= 100;
}

/** The shares for those `lengths` whose NT part the usage does not hold itself: a measurement goes before a guess. */
export function openShares(usage: PricingRequest['usage'], lengths: number[], typed: NtShares = {}): NtShares {
  const open = lengths.filter((hours) => usage.some(({ ntByHours }) => !ntByHours?.[hours]));
  return Object.fromEntries(Object.entries(typed).filter(([hours]) => open.includes(Number(hours))));
}

export function withTypedShares(request: PricingRequest, lengths: number[], typed?: NtShares): PricingRequest {
  const shares = Object.entries(openShares(request.usage, lengths, typed));
  return withNtShares(request, Object.fromEntries(shares.filter(([, percent]) => isPercentage(percent))));
}
