import type { Message } from '@/lib/i18n/message';
import { contractsDuring } from '@/lib/points/contracts';
import { beyondConnection, carryingWarnings } from '@/lib/readings/carrying';
import type { Usage } from '@/lib/readings/usage';
import type { Tx } from '../platform/db';
import { loadContracts } from './contracts';
import type { StoreResult } from './store-readings';

export type UploadResult = StoreResult & { warnings: Message[] };

/** Says where the point's connection could not have carried what was uploaded. Of two contracts in a period, the larger counts. */
export async function uploadWarnings(tx: Tx, pointId: string, usage: Usage[]): Promise<Message[]> {
  const history = await loadContracts(tx, pointId);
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
