import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { createDatabase } from '@/scripts/database/connection';

/** The address of a new database on the scratch server of this run. */
export function freshDatabase(contents: 'seeded' | 'empty'): Promise<string> {
  const name = `test_${randomBytes(6).toString('hex')}`;
  return createDatabase(inject('databaseServerUrl'), name, contents === 'seeded' ? 'seeded' : undefined);
}
