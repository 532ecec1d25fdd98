import { PrismaPg } from '@prisma/adapter-pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PrismaClient } from '@/generated/prisma/client';
import { withConnection } from '@/scripts/database/connection';
import { mendShiftedInstants } from '@/scripts/database/shifted-instants';
import { makeWorld } from '@/test/factories';
import { withSessionOptions } from './connection';
import { isDatabaseBusy } from './database-errors';
import { db } from './db';
import { settings } from './settings';

const inZone = `${settings().databaseUrl}?options=-c%20TimeZone%3DEurope/Bratislava%20-c%20work_mem%3D7MB`;

function clientAt(connectionString) {
  const client = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });
  onTestFinished(() => client.$disconnect());
  return client;
}

it('runs in UTC whatever options the address has, and keeps the others', async () => {
  const shown = await clientAt(withSessionOptions(inZone)).$queryRaw`
    SELECT current_setting('TimeZone') AS zone, current_setting('work_mem') AS memory,
      current_setting('statement_timeout') AS patience`;
  expect(shown).toEqual([{ zone: 'UTC', memory: '7MB', patience: '50s' }]);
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
});

it('commits nothing of a nested write that waits for a lock too long', async () => {
  const { staff } = await makeWorld();
  await withConnection(settings().databaseUrl, async (holder) => {
    await holder.query('BEGIN');
    await holder.query('SELECT FROM "User" WHERE id = $1 FOR UPDATE', [staff.userId]);
    vi.useFakeTimers({ toFake: ['setTimeout'], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const write = db.$transaction(async (tx) => {
      await tx.$executeRaw`SET LOCAL statement_timeout = 500`;
      // An hour passes for Prisma's own timer, which must not be the one that ends the transaction.
      vi.advanceTimersByTime(3_600_000);
      await tx.user.update({ where: { id: staff.userId }, data: { name: 'Late', sessions: { deleteMany: {} } } });
    });
    const error = await write.catch((error) => error);
    expect([error.message, isDatabaseBusy(error)]).toEqual([expect.stringContaining('statement timeout'), true]);
  });
  expect(await db.session.count({ where: { userId: staff.userId } })).toBe(1);
});

it('asks one query at a time of a transaction’s connection', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const include = { users: true, publications: true, levies: true, customers: true };
  expect(await db.$transaction((tx) => tx.operator.findFirst({ include }))).toHaveProperty('levies');
  expect(warn).not.toHaveBeenCalled();
});
