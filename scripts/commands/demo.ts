import path from 'node:path';
import { announce } from '@/lib/server/log';
import { settings } from '@/lib/server/settings';
import { serve } from '../launch/serve';

// The invented data never meets a real database or a real mailbox.
Object.assign(process.env, { DATA_DIR: path.join(settings().dataDir, 'demo'), DATABASE_URL: '', SMTP_URL: '' });

const demo = new URL('../demo/index.ts', import.meta.url);
await serve({
  async seed() {
    const signIns: { role: string; email: string; password: string }[] = await (await import(demo.href)).seedDemo();
    announce('Everything in this demo is invented. Sign in as:');
    for (const { role, email, password } of signIns) announce(`  ${role.padEnd(16)} ${email.padEnd(36)} ${password}`);
  },
});
