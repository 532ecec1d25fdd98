import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { msg } from '@/lib/i18n/message';
import { makeMember } from '@/test/factories';
import { startMailServer } from '@/test/mail-server';
import { confirmAddress } from '../auth/confirm-address';
import { db } from './db';
import { startWorker } from './jobs/worker';
import { mailHandler, sendMail } from './mail';
import { deliver, MailRefused } from './smtp';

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

it('ends a delivery at its deadline, and tells a fault of the settings from a refusal', async () => {
  const mail = { to: 'someone@example.com', subject: 'Subject', text: 'Text' };
  await useServer((line) => (line === '.' ? '' : undefined));
  await expect(deliver(mail, 300)).rejects.toThrow('did not finish in time');
  await useServer((line) => (line.startsWith('RCPT') ? '530 sign in first' : undefined));
  await expect(deliver(mail)).rejects.not.toBeInstanceOf(MailRefused);
  await useServer((line) => (line === '.' ? '552 too large' : undefined));
  await expect(deliver(mail)).rejects.toEqual(
    expect.objectContaining({ name: 'MailRefused', message: '552 too large' }),
  );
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
