import { setTimeout } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PrismaClient } from '@/generated/prisma/client';
import { withConnection } from '@/scripts/database/connection';
import { mendShiftedInstants } from '@/scripts/database/shifted-instants';
import { makeWorld } from '@/test/factories';
import { resetTwoFactor, setEnabled } from '../admin/people';
import { isDatabaseBusy } from './database-errors';
import { db } from './db';
import { settings } from './settings';

const inZone = `${settings().databaseUrl}?options=-c%20TimeZone%3DEurope/Bratislava%20-c%20work_mem%3D7MB`;

function clientAt(connectionString) {
  const client = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });
  onTestFinished(() => client.$disconnect());
  return client;
}

async function useAddress(url) {
  await db.$disconnect();
  vi.stubEnv('DATABASE_URL', url);
  onTestFinished(() => db.$disconnect().then(() => void vi.unstubAllEnvs()));
}

const sessionSettings = () => db.$queryRaw`
  SELECT current_setting('TimeZone') AS zone, current_setting('work_mem') AS memory,
    current_setting('statement_timeout') AS patience`;

it('runs in UTC whatever options the address has, and keeps the others', async () => {
  await useAddress(inZone);
  expect(await sessionSettings()).toEqual([{ zone: 'UTC', memory: '7MB', patience: '50s' }]);
  await useAddress(`${inZone}%20-c%20statement_timeout%3D9s`);
  expect(await sessionSettings()).toEqual([{ zone: 'UTC', memory: '7MB', patience: '9s' }]);
});

it('leaves the address as it is, and sends no options that a pooler would refuse', async () => {
  // The driver encodes an address with a bare % anew, which spoils whatever was added to it.
  await useAddress(`${settings().databaseUrl}?application_name=50%off`);
  expect(await sessionSettings()).toMatchObject([{ zone: 'UTC', patience: '50s' }]);
  const sent = await db.$queryRaw`SELECT name FROM pg_settings WHERE source = 'client' AND name <> 'client_encoding'`;
  expect(sent).toEqual([{ name: 'application_name' }]);
});

it('keeps the instants that 0.1.0 stored shifted where it saw them, and moves no others', async () => {
  const mend = async () => withConnection(inZone, mendShiftedInstants);
  const forget = () => db.seedMark.deleteMany({ where: { key: 'instants are true' } });
  const before = await db.operator.findMany({ orderBy: { id: 'asc' } });
  await forget().then(mend);
  expect(await db.operator.findMany({ orderBy: { id: 'asc' } })).toEqual(before);

  const released = clientAt(inZone);
  const entry = { action: 'server.audit.signedIn', values: {}, subjectType: 'user', subjectId: 'shifted' };
  const instants = [new Date('2026-01-31T23:00:00Z'), new Date('2026-06-30T22:00:00Z')];
  const { at: now } = await released.auditEntry.create({ data: entry });
  await released.auditEntry.createMany({ data: instants.map((at) => ({ ...entry, at })) });
  const seen = async () =>
    (await db.auditEntry.findMany({ where: { subjectId: 'shifted' } })).map(({ at }) => at.toJSON()).sort();
  const right = [...instants, now].map((at) => at.toJSON()).sort();
  expect(await seen()).not.toEqual(right);
  await forget().then(mend).then(mend);
  expect(await seen()).toEqual(right);
  await expect(db.auditEntry.deleteMany({ where: { subjectId: 'shifted' } })).rejects.toThrow();

  // Options that were given up before the upgrade.
  await released.auditEntry.create({ data: entry });
  await setTimeout(2);
  await db.auditEntry.create({ data: entry });
  const lastSeen = await seen();
  await forget().then(mend);
  expect(await seen()).toEqual(lastSeen);
});

it.each([
  ['switching off', (admin, id) => setEnabled(admin, { id, enabled: false })],
  ['resetting verification', (admin, id) => resetTwoFactor(admin, { id })],
])('%s is done whole after a long wait for a lock', async (_, change) => {
  const { admin, staff } = await makeWorld();
  const { userId } = staff;
  await withConnection(settings().databaseUrl, async (holder) => {
    await holder.query('BEGIN');
    await holder.query('SELECT FROM "User" WHERE id = $1 FOR UPDATE', [userId]);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const changing = change(admin, userId).catch((error) => error.code);
    while (!(await holder.query('SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))')).rowCount)
      await setTimeout(20);
    // An hour passes for Prisma's own timer, but not for the database's.
    await vi.advanceTimersByTimeAsync(3_600_000);
    vi.useRealTimers();
    await holder.query('ROLLBACK');
    expect({
      failure: await changing,
      sessions: await db.session.count({ where: { userId } }),
      entries: await db.auditEntry.count({ where: { subjectId: userId } }),
    }).toEqual({ failure: undefined, sessions: 0, entries: 1 });
  });
});

it('commits nothing of a nested write that the database ends, and calls that busy', async () => {
  const { admin, staff } = await makeWorld();
  await useAddress(`${settings().databaseUrl}?options=-c%20statement_timeout%3D1s`);
  await withConnection(settings().databaseUrl, async (holder) => {
    await holder.query('BEGIN');
    await holder.query('SELECT FROM "User" WHERE id = $1 FOR UPDATE', [staff.userId]);
    const error = await setEnabled(admin, { id: staff.userId, enabled: false }).catch((error) => error);
    expect([error.message, isDatabaseBusy(error)]).toEqual([expect.stringContaining('statement timeout'), true]);
  });
  expect(await db.session.count({ where: { userId: staff.userId } })).toBe(1);
});

// The driver warns only once in a process, so the queries themselves are counted.
it('asks one query at a time of a transaction’s connection', async () => {
  await db.$disconnect();
  const { query } = pg.Client.prototype;
  let [running, most] = [0, 0];
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (...args) {
    most = Math.max(most, ++running);
    return query.apply(this, args).finally(() => running--);
  });
  onTestFinished(() => db.$disconnect().then(() => spy.mockRestore()));
  const include = { users: true, publications: true, levies: true, customers: true };
  expect(await db.$transaction((tx) => tx.operator.findFirst({ include }))).toHaveProperty('levies');
  expect(most).toBe(1);
});
