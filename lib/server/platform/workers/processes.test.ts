import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { describe, expect, it } from 'vitest';
import { processes } from './processes';

const HEAVY = { problems: [{ message: { messageKey: 'readings.refusal.tooHeavy' } }] };
const SMALL = 'month;kWh\n2021-01;5';
const LONG = `start;kW\n${'2021-01-04 00:00;4\n'.repeat(900_000)}`;

function readers(options) {
  const tooHeavy = () => refuse(msg('readings.refusal.tooHeavy'));
  const usual = { area: 'readings', size: 1, kept: true, mostWaiting: 4, seconds: 60, heapMegabytes: 512, tooHeavy };
  const pool = processes({ ...usual, ...options });
  const read = async (text) => {
    const { readings } = await pool.run('examineFiles', [{ name: 'a.csv', bytes: Buffer.from(text) }]);
    return readings[0].totals[0].kwh;
  };
  return { pool, read };
}

describe('a pool of processes', { timeout: 90_000 }, () => {
  it('ends each task that runs out of time, however many wait', async () => {
    const { read } = readers({ kept: false, seconds: 0.001 });
    const results = await Promise.allSettled([read(LONG), read(LONG)]);
    expect(results).toMatchObject([{ reason: HEAVY }, { reason: HEAVY }]);
  });

  it('serves the next task after one that ran out of memory, and refuses those beyond the queue', async () => {
    const { pool, read } = readers({ heapMegabytes: 64, mostWaiting: 1 });
    const cells = { name: 'a.csv', bytes: Buffer.from(SMALL) };
    const swollen = pool.run('cellsOf', { ...cells, ballast: Array.from({ length: 3e6 }, () => ({})) });
    const results = await Promise.allSettled([swollen, read(SMALL), read(SMALL)]);
    expect(results).toMatchObject([{ reason: HEAVY }, { value: '5' }, { reason: { status: 429 } }]);
  });

  it('passes on a fault of ours as an error, not as a heavy file', async () => {
    const { pool, read } = readers();
    await expect(pool.run('examineFiles', undefined)).rejects.toMatchObject({ name: 'TypeError' });
    expect(await read(SMALL)).toBe('5');
  });
});
