import { expect, it, onTestFinished, vi } from 'vitest';
import { msg } from '@/lib/i18n/message';
import { db } from '@/lib/server/platform/db';
import { startWorker } from '@/lib/server/platform/jobs/worker';
import { logMail } from '@/lib/server/platform/log';
import { mailHandler, sendMail } from '@/lib/server/platform/mail';
import { openDemo } from './open';

vi.mock('@/lib/server/platform/log', async (original) => ({ ...(await original()), logMail: vi.fn() }));
vi.mock('.', () => ({
  async seedDemo() {
    const words = msg('server.mail.reset.subject');
    await db.$transaction(async (tx) => {
      for (let n = 0; n < 20; n++)
        await sendMail(tx, { to: 'a@demo.example', locale: 'sk', subject: words, text: words });
    });
    return [{ role: 'staff', email: 'a@demo.example', password: 'invented' }];
  },
}));

it('gives the sign-ins only after the last of the seed’s mail', async () => {
  const worker = await startWorker([mailHandler]);
  onTestFinished(() => worker.stop());
  expect((await openDemo())[1]).toMatch(/staff +a@demo.example +invented/);
  expect(logMail).toHaveBeenCalledTimes(20);
});
