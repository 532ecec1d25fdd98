import fs from 'node:fs';
import path from 'node:path';
import { settings } from '@/lib/server/platform/settings';
import { serve } from '../launch/serve';

// Browser tests that are pointed at this server read its mail from the file.
fs.mkdirSync(settings().dataDir, { recursive: true });
process.env.LOG_FILE ||= path.join(settings().dataDir, 'server.log');
process.env.RATE_LIMIT_PER_MINUTE ||= '100000';

await serve({ dev: true });
