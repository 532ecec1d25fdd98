import { setTimeout } from 'node:timers/promises';
import { isQueueIdle } from '@/lib/server/platform/jobs/backlog';
import { seedDemo } from '.';

/** Seeds, and gives the lines that say how to sign in once the seed's mail, which would bury them, is in the log. */
export async function openDemo(): Promise<string[]> {
  const signIns = await seedDemo();
  while (!(await isQueueIdle())) await setTimeout(200);
  return [
    'Everything in this demo is invented. Sign in as:',
    ...signIns.map(({ role, email, password }) => `  ${role.padEnd(10)} ${email.padEnd(28)} ${password}`),
  ];
}
