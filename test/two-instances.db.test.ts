import { afterAll, beforeAll, expect, test } from 'vitest';
import { msg } from '@/lib/i18n/message';
import { db } from '@/lib/server/platform/db';
import { sendMail } from '@/lib/server/platform/mail';
import { callAction, startServer, type RunningServer } from './command';
import { freshDatabase } from './databases';
import { makeMember, makeOperator } from './factories';
import { startMailServer } from './mail-server';

const LIMIT = 10;
const mail = await startMailServer();
let a: RunningServer;
let b: RunningServer;

// They start together on an empty database and share nothing else: no folder and no configured secret.
beforeAll(async () => {
  process.env.DATABASE_URL = await freshDatabase('empty');
  const settings = {
    DATABASE_URL: process.env.DATABASE_URL,
    RATE_LIMIT_PER_MINUTE: String(LIMIT),
    SMTP_URL: mail.url,
    MAIL_FROM: 'sadzobnik@example.com',
  };
  await Promise.all([startServer(settings).then((s) => (a = s)), startServer(settings).then((s) => (b = s))]);
}, 600_000);
afterAll(async () => {
  await Promise.all([a?.stop(), b?.stop()]);
  mail.close();
});

async function decisionsOn(server: RunningServer): Promise<string[]> {
  const { decisions } = await (await fetch(`${server.url}/api/v1/decisions`)).json();
  return decisions.map(({ number }: { number: string }) => number);
}

test('the decisions are seeded once, and each sees a publication at once', async () => {
  expect(await db.decisionVersion.count()).toBe(6);
  for (const server of [a, b]) expect(await decisionsOn(server)).toHaveLength(6);
  const { decision } = await makeOperator();
  for (const server of [a, b]) expect(await decisionsOn(server)).toContain(decision);
});

test('a session begun on one works on the other, and ends on both', async () => {
  const { email, password } = await makeMember('Shared Session Ltd');
  const signedIn = await callAction(`${a.url}/sign-in`, 'signInAction', [{ email, password }]);
  const cookie = signedIn.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const account = async (server: RunningServer) =>
    (await fetch(`${server.url}/account/team`, { headers: { cookie } })).text();

  for (const server of [a, b]) expect(await account(server)).toContain('Shared Session Ltd');
  await callAction(`${b.url}/sign-in`, 'signOutAction', [], cookie);
  for (const server of [a, b]) expect(await account(server)).not.toContain('Shared Session Ltd');
});

test('they count one rate limit, which forged headers do not lift', async () => {
  await db.rateLimit.deleteMany();
  const statuses = [];
  for (let n = 0; n < LIMIT + 2; n++) {
    const headers = { 'x-forwarded-for': `192.0.2.${n}`, 'x-sadzobnik-client-address': `192.0.2.${n}` };
    statuses.push((await fetch(`${(n % 2 ? a : b).url}/api/v1/decisions`, { headers })).status);
  }
  expect(statuses).toEqual([...Array(LIMIT).fill(200), 429, 429]);
});

test('each job runs once, and one instance carries on when the other is killed', async () => {
  const sent: string[] = [];
  async function sendAndAwait(count: number) {
    const words = msg('server.mail.reset.subject');
    for (let n = 0; n < count; n++) {
      const to = `reader-${sent.length}@example.com`;
      sent.push(to);
      await sendMail(db, { to, locale: 'en', subject: words, text: words });
    }
    const unfinished = () => db.$queryRaw`SELECT id FROM pgboss.job WHERE name = 'mail' AND state <> 'completed'`;
    await expect.poll(unfinished, { timeout: 30_000 }).toEqual([]);
    expect(mail.recipients.toSorted()).toEqual(sent.toSorted());
  }
  await sendAndAwait(20);
  await a.stop('SIGKILL');
  await sendAndAwait(5);
});
