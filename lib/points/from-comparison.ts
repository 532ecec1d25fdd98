import { addDays, byFirstDay, covers, type Day } from '@/lib/core/calendar';
import { meteringOf } from '@/lib/pricing/contract';
import { splitPeriod } from '@/lib/pricing/period-terms';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import { applyChange, changeBetween, type Contract } from './contracts';

/** The contracts that a comparison describes from `since` on: its point, its changes, and its periods' own RK. */
export function historyOf(request: QuoteRequest, since: Day): Contract[] {
  const changes = (request.changes ?? []).toSorted(byFirstDay);
  const reserved = request.usage.filter(({ rk }) => rk);
  const first = { from: since, rate: request.rate, point: { ...request.point, metering: meteringOf(request) } };
  const days = [...changes.map(({ from }) => from), ...reserved.flatMap(({ from, to }) => [from, addDays(to, 1)])];
  const contracts = [since, ...new Set(days.filter((day) => day > since).sort())].map((day) =>
    [...changes.filter(({ from }) => from <= day), ...reserved.filter((days) => covers(days, { from: day, to: day }))]
      // An RK that names no type keeps the one before it.
      .reduce<Contract>(
        (contract, { rk, ...change }) =>
          applyChange(contract, day, {
            ...('to' in change ? {} : change),
            rk: rk && { ...(contract.point.rk?.type && { type: contract.point.rk.type }), ...rk },
          }),
        { ...first, from: day },
      ),
  );
  return contracts.filter((contract, index) => {
    const before = contracts[index - 1];
    return !before || Object.keys(changeBetween(before, contract)).length > 0;
  });
}

/** A comparison's periods without what was agreed for them. */
export function measuredOf({ usage }: Pick<QuoteRequest, 'usage'>): Usage[] {
  return usage.map((period) => splitPeriod(period)[0]).sort(byFirstDay);
}
