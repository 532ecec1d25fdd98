import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readIfPresent } from '@/scripts/launch/bootstrap.mjs';

/** A temporary folder of mode 0700, which as root puts it out of PostgreSQL's reach. */
export function scratchFolder(): string {
  return fs.mkdtempSync(path.join(os.tmpdir(), 'sadzobnik-test-'));
}

/** Also removes a database that had to be kept elsewhere. */
export function removeDataFolder(folder: string): void {
  const elsewhere = readIfPresent(path.join(folder, 'postgres-location'))?.trim();
  for (const used of elsewhere ? [elsewhere, folder] : [folder]) fs.rmSync(used, { recursive: true, force: true });
}
