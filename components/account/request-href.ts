import type { Day } from '@/lib/core/calendar';
import type { ContractChange } from '@/lib/points/contracts';

/** The request form for a point, filled in with a step of its advice where one is given. */
export function requestHref(point: string, step?: { on: Day; change: ContractChange }): string {
  const query = new URLSearchParams({ point, ...(step && { on: step.on, change: JSON.stringify(step.change) }) });
  return `/account/requests/new?${query}`;
}
