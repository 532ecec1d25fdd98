import { addMonths, isDay } from '@/lib/core/calendar';
import { applyChange, contractChangeSchema, type Contract, type ContractChange } from '@/lib/points/contracts';
import type { Query } from '../platform/http/private';
import { today } from '../platform/today';
import { expectedHistory } from './check-request';
import type { OwnPoint } from './load-point';

/** The address only suggests what the form opens with, so a damaged one suggests nothing. */
function suggestedChange(text = '{}'): ContractChange {
  try {
    return contractChangeSchema.parse(JSON.parse(text));
  } catch {
    return {};
  }
}

/** The contract that a new request starts from, and the one that `on` and `change` in the address would make of it. */
export async function prepareRequest(
  point: OwnPoint,
  { on = '', change }: Query,
): Promise<{ before: Contract; wanted: Contract } | undefined> {
  const before = (await expectedHistory(point)).at(-1);
  if (!before) return undefined;
  const soonest = `${addMonths(before.from > today() ? before.from : today(), 1)}-01`;
  return { before, wanted: applyChange(before, isDay(on) ? on : soonest, suggestedChange(change)) };
}
