import { afterAll, beforeAll, expect, test } from 'vitest';
import { z } from 'zod';
import { db } from '../db';
import { listJobTrouble } from './backlog';
import { enqueue } from './enqueue';
import { handle, type JobKind } from './job';
import { installQueues, startWorker, type Worker } from './worker';

const count: JobKind<{ n: number }> = { name: 'count', data: z.object({ n: z.number() }), queue: { retryDelay: 0 } };
const FAILS_ONCE = -1;
const runs: number[] = [];
let workers: Worker[];

beforeAll(async () => {
  const handlers = [
    handle(count, async ({ n }) => {
      const first = !runs.includes(n);
      runs.push(n);
      if (n === FAILS_ONCE && first) throw new Error('Meant to fail');
    }),
  ];
  await installQueues(handlers);
  workers = await Promise.all([startWorker(handlers), startWorker(handlers)]);
});
afterAll(() => Promise.all(workers.map((worker) => worker.stop())));

const states = () => db.$queryRaw`SELECT DISTINCT state::text FROM pgboss.job WHERE name = 'count'`;
const allDone = () => expect.poll(states, { timeout: 30_000 }).toEqual([{ state: 'completed' }]);

test('two workers run each committed job once, and none that was rolled back', async () => {
  const numbers = Array.from({ length: 40 }, (_, n) => n);
  const undone = db.$transaction(async (tx) => {
    await enqueue(tx, count, { n: 99 });
    throw new Error('Undone');
  });
  await expect(undone).rejects.toThrow('Undone');
  await db.$transaction(async (tx) => {
    for (const n of numbers) await enqueue(tx, count, { n });
  });
  await allDone();
  expect(runs.toSorted((a, b) => a - b)).toEqual(numbers);
});

test('a failed job runs again', async () => {
  await enqueue(db, count, { n: FAILS_ONCE });
  await allDone();
  expect(runs.filter((n) => n === FAILS_ONCE)).toHaveLength(2);
});

test('a job that nothing handles is refused', async () => {
  await expect(enqueue(db, { ...count, name: 'other' }, { n: 1 })).rejects.toThrow('No handler');
});

test('a job that keeps failing is listed, first as failing and then as dead', async () => {
  const broken = (name: string) => ({ ...count, name, queue: { retryDelay: 0, retryBackoff: false, retryLimit: 2 } });
  const [dies, hangs] = [broken('dies'), broken('hangs')];
  let release;
  const released = new Promise<void>((resolve) => (release = resolve));
  let tries = 0;
  const handlers = [
    handle(dies, () => Promise.reject(new Error('Meant to fail'))),
    handle(hangs, () => (++tries < 3 ? Promise.reject(new Error('Meant to fail')) : released)),
  ];
  await installQueues(handlers);
  workers.push(await startWorker(handlers));
  for (const kind of [dies, hangs]) await enqueue(db, kind, { n: 1 });
  const dead = { kind: 'dies', dead: 1, failing: 0 };
  await expect.poll(listJobTrouble, { timeout: 30_000 }).toEqual([dead, { kind: 'hangs', dead: 0, failing: 1 }]);
  release();
  await expect.poll(listJobTrouble, { timeout: 30_000 }).toEqual([dead]);
});

test('a job outlasts a month in which no worker runs', async () => {
  await enqueue(db, count, { n: 100 });
  const kept = await db.$queryRaw`
    SELECT keep_until > now() + interval '1 month' AS kept FROM pgboss.job WHERE data ->> 'n' = '100'`;
  expect(kept).toEqual([{ kept: true }]);
});
