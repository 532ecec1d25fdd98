import path from 'node:path';
import { settings } from '@/lib/server/platform/settings';
import { serve } from '../launch/serve';

// The invented data never meets a real database or a real mailbox.
Object.assign(process.env, { DATA_DIR: path.join(settings().dataDir, 'demo'), DATABASE_URL: '', SMTP_URL: '' });

await serve({ seed: async () => (await import('../demo/open')).openDemo() });
