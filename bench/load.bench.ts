// Fifty users at once, each uploading a year of quarter-hours of their own and comparing every rate on it, three
// times with no pause. The server is the production build, on loopback, with a database of its own.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { dec } from '@/lib/core/decimal';
import { wallAt, wallText } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS } from '@/lib/readings/profile';
import { sampleProfile } from '@/lib/readings/samples';
import { withServer } from './server';
import { target } from './target';
import { post, requirePriced, uploadOf, type Upload } from './upload';

const USERS = 50;
const ROUNDS = 3;
const SAMPLE_EVERY_MS = 100;
const REQUEST = { decision: '0107/2018/E', rate: 'C2', point: { voltage: 'NN', metering: 'A', breaker: '3x63' } };

const { start, channels } = sampleProfile('workshop');
const stamps = Array.from(channels.offtake, (_, index) => wallText(wallAt(start + index * QUARTER_HOUR_MS, 'local')));

/** The workshop's year with `extraWatts` more throughout, so that no two users may be given the same answer. */
async function yearOf(extraWatts: number): Promise<{ upload: Upload; kwh: string }> {
  const watts = Array.from(channels.offtake, (milliwatts) => Math.round(milliwatts / 1000) + extraWatts);
  const rows = watts.map((value, index) => `${stamps[index]};${(value / 1000).toFixed(3).replace('.', ',')}`);
  return {
    upload: await uploadOf(REQUEST, new File([`Začiatok intervalu;Odber [kW]\n${rows.join('\n')}\n`], 'year.csv')),
    kwh: dec(watts.reduce((total, value) => total + value))
      .div(4000)
      .toFixed(),
  };
}

async function compareYear(url: string, { upload, kwh }: Awaited<ReturnType<typeof yearOf>>): Promise<undefined> {
  requirePriced(await post(`${url}/api/v1/compare`, upload), kwh);
}

/** Resident megabytes of the server, and of its children, which read the files. Shared pages count in each. */
async function memoryOf(pid: number): Promise<{ server: number; whole: number }> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const family = [pid];
  for (const member of family) family.push(...rows.flatMap(([own = 0, parent]) => (parent === member ? own : [])));
  const megabytes = (pids: number[]): number =>
    rows.reduce((total, [own = 0, , kilobytes = 0]) => total + (pids.includes(own) ? kilobytes / 1024 : 0), 0);
  return { server: megabytes([pid]), whole: megabytes(family) };
}

const years = await Promise.all(Array.from({ length: USERS }, (_, user) => yearOf(user)));

await withServer(async ({ url, process: { pid = 0 } }) => {
  const idle = await memoryOf(pid);
  const samples = [idle];
  const [seconds, errors]: [number[], string[]] = [[], []];
  const began = performance.now();
  const users = years.map(async (year) => {
    for (let round = 0; round < ROUNDS; round++) {
      const sent = performance.now();
      const error = await compareYear(url, year).catch(String);
      seconds.push((performance.now() - sent) / 1000);
      if (error) errors.push(error);
    }
  });
  while (seconds.length < USERS * ROUNDS) samples.push((await Promise.all([memoryOf(pid), sleep(SAMPLE_EVERY_MS)]))[0]);
  await Promise.all(users);

  const perSecond = seconds.length / ((performance.now() - began) / 1000);
  seconds.sort((a, b) => a - b);
  const [p50, p95] = [0.5, 0.95].map((share) => seconds[Math.ceil(share * seconds.length) - 1]?.toFixed(2));
  const peak = (part: 'server' | 'whole'): string => Math.max(...samples.map((sample) => sample[part])).toFixed(0);
  target(`errors in ${seconds.length} uploads and comparisons by ${USERS} users`, errors.length, { atMost: 0 });
  target('peak megabytes of the server and its workers', Number(peak('whole')), { atMost: 1000 });
  for (const error of new Set(errors)) console.log(`       ${error}`);
  console.log(`       from a cold start: p50 ${p50} s, p95 ${p95} s, ${perSecond.toFixed(1)} a second`);
  console.log(`       peak of the server alone: ${peak('server')} MB`);
  console.log(`       before the first request: ${idle.whole.toFixed(0)} MB`);
});
