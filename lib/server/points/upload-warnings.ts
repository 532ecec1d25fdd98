import type { Message } from '@/lib/i18n/message';
import { beyondContracts } from '@/lib/points/beyond-contracts';
import type { Usage } from '@/lib/readings/usage';
import type { Tx } from '../platform/db';
import { loadContracts } from './contracts';
import type { StoreResult } from './store-readings';

export type UploadResult = StoreResult & { warnings: Message[] };

/** Says where the point's connection could not have carried what was uploaded. */
export async function uploadWarnings(tx: Tx, pointId: string, usage: Usage[]): Promise<Message[]> {
  return beyondContracts(await loadContracts(tx, pointId), usage);
}
