import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { msg } from '@/lib/i18n/message';
import { makeMember } from '@/test/factories';
import { startMailServer } from '@/test/mail-server';
import { confirmAddress } from '../auth/confirm-address';
import { db } from './db';
import { startWorker } from './jobs/worker';
import { mailHandler, sendMail } from './mail';
import { deliver, MAIL_QUEUE, MailRefused } from './smtp';

const PATIENCE = { timeout: 30_000 };
const letter = { locale: 'en', subject: msg('server.mail.reset.subject'), text: msg('input.required') } as const;
const jobsFor = (to) => db.$queryRaw`
  SELECT state::text, retry_limit * retry_delay / 86400 AS days FROM pgboss.job WHERE data ->> 'to' = ${to}`;

async function useServer(answer?) {
  const server = await startMailServer(answer);
  vi.stubEnv('SMTP_URL', server.url);
  vi.stubEnv('MAIL_FROM', 'sadzobnik@example.com');
  onTestFinished(() => void (server.close(), vi.unstubAllEnvs()));
  return server;
}

let worker;
beforeAll(async () => void (worker = await startWorker([mailHandler])));
afterAll(() => worker.stop());

it('sends by SMTP what a transaction committed, and nothing else', async () => {
  const { messages, recipients } = await useServer();
  const undone = db.$transaction(async (tx) => {
    await sendMail(tx, { ...letter, to: 'undone@example.com' });
    throw new Error('rolled back');
  });
  await expect(undone).rejects.toThrow('rolled back');
  await db.$transaction((tx) => sendMail(tx, { ...letter, to: 'kept@example.com' }));
  await expect.poll(() => messages.join(), PATIENCE).toContain('A value is required.');
  expect(recipients).toEqual(['kept@example.com']);
});

it('gives up on a refused recipient, keeps trying a busy one for days, and is not held up by a silent one', async () => {
  const answers = { silent: '', gone: '550 no such user', busy: '451 try later' };
  const { messages } = await useServer((line) => answers[/^RCPT TO:<(\w+)/.exec(line)?.[1]]);
  for (const name of [...Object.keys(answers), 'fine']) await sendMail(db, { ...letter, to: `${name}@example.com` });
  await expect.poll(() => messages, PATIENCE).toHaveLength(1);
  await expect.poll(() => jobsFor('gone@example.com'), PATIENCE).toMatchObject([{ state: 'completed' }]);
  await expect.poll(() => jobsFor('busy@example.com'), PATIENCE).toEqual([{ state: 'retry', days: 5 }]);
  expect(await jobsFor('silent@example.com')).toMatchObject([{ state: 'active' }]);
});

const mail = { to: 'someone@example.com', subject: 'Subject', text: 'Text' };

it.each([
  ['RCPT', 'Error', 'did not finish in time'],
  ['DATA', 'Error', 'did not finish in time'],
  ['.', 'MailRefused', 'may have arrived'],
])(
  'ends a delivery that stalls at %s before its job expires, and repeats none that may arrive',
  async (at, name, why) => {
    let stalled;
    const stall = new Promise((resolve) => (stalled = resolve));
    await useServer((line) => (line.startsWith(at) ? (stalled(), '') : undefined));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    let outcome = 'still running';
    deliver(mail).catch((error) => (outcome = error));
    await stall;
    await vi.advanceTimersByTimeAsync(MAIL_QUEUE.expireInSeconds * 1000 - 1);
    expect(outcome).toMatchObject({ name, message: expect.stringContaining(why) });
  },
);

it.each([
  ['EHLO', '421 closing', false],
  ['MAIL', '550 unknown sender', false],
  ['RCPT', '530 sign in first', false],
  ['RCPT', '452 mailbox full', false],
  ['RCPT', '553 no such mailbox', true],
  ['DATA', '554 no valid recipients', true],
  ['.', '451 try later', false],
  ['.', '552 too large', true],
])('tells whether %s answered with %s is final', async (at, answer, isFinal) => {
  await useServer((line) => (line.startsWith(at) ? answer : undefined));
  const error = await deliver(mail).catch((error) => error);
  expect([error.message, error instanceof MailRefused]).toEqual([expect.stringContaining(answer), isFinal]);
});

it('waits for a server that is away', async () => {
  (await useServer()).close();
  await expect(deliver(mail)).rejects.toMatchObject({ name: 'Error', code: 'ESOCKET' });
});

it('mails a new account nothing else until its address is confirmed', async () => {
  const { messages } = await useServer();
  const { email } = await makeMember();
  await sendMail(db, { ...letter, to: email });
  await sendMail(db, { ...letter, to: 'later@example.com' });
  await expect.poll(() => messages, PATIENCE).toHaveLength(2);
  const own = () => messages.filter((text) => text.includes(email)).map((text) => text.replaceAll('=\r\n', ''));
  expect(own()).toHaveLength(1);
  expect(await jobsFor(email)).toContainEqual(expect.objectContaining({ state: 'created' }));

  const token = /confirm-address\/(\S+)/.exec(own()[0])[1];
  await expect(confirmAddress({ token: token.slice(0, -3) })).rejects.toThrow('auth.refusal.confirmLink');
  await confirmAddress({ token });
  await expect.poll(() => own()[1], PATIENCE).toContain('A value is required.');
});

it('releases a mail that was being written while its address was confirmed', async () => {
  const { messages } = await useServer();
  const { email } = await makeMember();
  await expect.poll(() => messages, PATIENCE).toHaveLength(1);
  const token = /confirm-address\/(\S+)/.exec(messages[0].replaceAll('=\r\n', ''))[1];
  let isConfirmed = false;
  await db.$transaction(async (tx) => {
    await sendMail(tx, { ...letter, to: email });
    void confirmAddress({ token }).then(() => (isConfirmed = true));
    const waiting = () => tx.$executeRaw`SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))`;
    await expect.poll(async () => isConfirmed || (await waiting()) > 0, PATIENCE).toBe(true);
  });
  await expect
    .poll(() => messages.filter((text) => text.includes(email)).join(), PATIENCE)
    .toContain('A value is required.');
});
