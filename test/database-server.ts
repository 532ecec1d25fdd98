import type { TestProject } from 'vitest/node';
import { createDatabase } from '@/scripts/database/connection';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { runToEnd } from './command';

declare module 'vitest' {
  interface ProvidedContext {
    databaseServerUrl: string;
  }
}

/** One scratch PostgreSQL for the run, with a migrated and seeded database that each test file copies. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const server = await openScratchDatabase();
  try {
    await runToEnd('migrate', { DATABASE_URL: await createDatabase(server.url, 'seeded') });
  } catch (error) {
    await server.close();
    throw error;
  }
  project.provide('databaseServerUrl', server.url);
  return server.close;
}
