import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { loadVersion } from './versions';

export async function exportVersion(actor: Staff, id: string): Promise<{ name: string; json: string }> {
  const { number, decision } = await loadVersion(db, actor, id);
  return { name: `${number || 'decision'}.json`, json: `${JSON.stringify(decision, null, 2)}\n` };
}
