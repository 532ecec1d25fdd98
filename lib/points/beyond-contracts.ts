import type { Message } from '@/lib/i18n/message';
import { beyondConnection, carryingWarnings } from '@/lib/readings/carrying';
import type { Usage } from '@/lib/readings/usage';
import { contractsDuring, type Contract } from './contracts';

/** Says where a point's connection could not have carried its usage. Of two contracts in a period, the larger counts. */
export function beyondContracts(history: Contract[], usage: Usage[]): Message[] {
  return carryingWarnings(
    usage.flatMap((period) => {
      const contracts = contractsDuring(history, period);
      // Readings from before the first contract are priced under it.
      const excesses = (contracts.length > 0 ? contracts : history.slice(0, 1)).map(
        ({ point }) => beyondConnection([period], point)[0],
      );
      return excesses.includes(undefined) ? [] : (excesses[0] ?? []);
    }),
  );
}
