import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { settings } from '@/lib/server/platform/settings';
import { serve } from '../launch/serve';

// The invented data never meets a real database or a real mailbox.
const folder = path.join(settings().dataDir, 'demo');
Object.assign(process.env, { DATA_DIR: folder, DATABASE_URL: '', SMTP_URL: '' });

await serve({
  async seed() {
    const signIns = await (await import('../demo/open')).openDemo();
    const invoice = path.resolve(folder, 'wrong-invoice.xml');
    await writeFile(invoice, await (await import('../demo/invoice')).wrongInvoice());
    return [...signIns, `As the customer or support, drop this into the invoice check: ${invoice}`];
  },
});
