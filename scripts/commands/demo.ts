import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { settings } from '@/lib/server/platform/settings';
import { serve } from '../launch/serve';

// The invented data never meets a real database or a real mailbox.
Object.assign(process.env, { DATA_DIR: path.join(settings().dataDir, 'demo'), DATABASE_URL: '', SMTP_URL: '' });

await serve({
  async seed() {
    const { seedDemo } = await import('../demo');
    const signIns = await seedDemo();
    // The seed's mail goes to the log, where it would push the sign-ins out of sight.
    const { mailHasLeft } = await import('@/lib/server/platform/mail');
    while (!(await mailHasLeft())) await setTimeout(200);
    return [
      'Everything in this demo is invented. Sign in as:',
      ...signIns.map(({ role, email, password }) => `  ${role.padEnd(10)} ${email.padEnd(28)} ${password}`),
    ];
  },
});
