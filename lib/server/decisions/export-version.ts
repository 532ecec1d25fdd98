import { db } from '../db';
import { loadVersion, type Staff } from './versions';

export async function exportVersion(actor: Staff, id: string): Promise<{ name: string; json: string }> {
  const { number, decision } = await loadVersion(db, actor, id);
  return { name: `${number || 'decision'}.json`, json: `${JSON.stringify(decision, null, 2)}\n` };
}
