import fs from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/server/platform/settings';
import { MIGRATIONS_FOLDER, timeStamp } from '../database/migrations';
import { unmigratedChanges } from '../database/schema-diff';

const name = process.argv[2] ?? '';
if (!/^[a-z][a-z\d_-]*$/.test(name)) throw new SetupError('Usage: npm run db:migration -- name_in_lower_case');

const sql = await unmigratedChanges();
const file = path.join(MIGRATIONS_FOLDER, `${timeStamp()}_${name.replaceAll('-', '_')}`, 'migration.sql');
fs.mkdirSync(path.dirname(file), { recursive: true });
fs.writeFileSync(file, `${sql}\n`);
console.log(`Wrote ${path.relative('.', file)}${sql ? '' : ', empty because the schema has not changed'}.`);
