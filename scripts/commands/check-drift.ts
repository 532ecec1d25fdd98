import { SetupError } from '@/lib/server/platform/settings';
import { unmigratedChanges } from '../database/schema-diff';

const sql = await unmigratedChanges();
if (sql) throw new SetupError(`The migrations lack this; run \`npm run db:migration -- NAME\`.\n\n${sql}`);
console.log('The migrations match the Prisma schema.');
