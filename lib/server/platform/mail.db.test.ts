import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished, vi } from 'vitest';
import { msg } from '@/lib/i18n/message';
import { db } from './db';
import { startWorker } from './jobs/worker';
import { mailHandler, sendMail } from './mail';

/** Just enough of SMTP to take a message. */
async function startMailServer() {
  const lines: string[] = [];
  const server = createServer((socket) => {
    let inBody = false;
    socket.write('220 test\r\n');
    createInterface(socket).on('line', (line) => {
      lines.push(line);
      if (inBody && line !== '.') return;
      inBody = line === 'DATA';
      socket.write(inBody ? '354 go on\r\n' : '250 ok\r\n');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { lines, url: `smtp://127.0.0.1:${server.address().port}` };
}

it('sends by SMTP what a transaction committed, and nothing else', async () => {
  const { lines, url } = await startMailServer();
  vi.stubEnv('SMTP_URL', url);
  vi.stubEnv('MAIL_FROM', 'sadzobnik@example.com');
  const letter = { locale: 'en', subject: msg('server.mail.reset.subject'), text: msg('input.required') } as const;
  const undone = db.$transaction(async (tx) => {
    await sendMail(tx, { ...letter, to: 'undone@example.com' });
    throw new Error('rolled back');
  });
  await expect(undone).rejects.toThrow('rolled back');
  await db.$transaction((tx) => sendMail(tx, { ...letter, to: 'kept@example.com' }));

  const worker = await startWorker([mailHandler]);
  onTestFinished(() => worker.stop());
  await expect.poll(() => lines, { timeout: 30_000 }).toContain('A value is required.');
  expect(lines.filter((line) => line.startsWith('RCPT'))).toEqual(['RCPT TO:<kept@example.com>']);
});
