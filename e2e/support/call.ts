// The other half of `onServer`.
import { pathToFileURL } from 'node:url';
import { withConnection } from '@/scripts/database/connection';
import { loadSecret, openDatabase } from '@/scripts/launch/database';
import { exit, runCommand } from '@/scripts/launch/lifetime';

const [file = '', name = '', args = '[]'] = process.argv.slice(2);

await runCommand(async () => {
  await withConnection(await openDatabase(), loadSecret);
  const result = await (await import(pathToFileURL(file).href))[name](...JSON.parse(args));
  process.stdout.write(`result ${JSON.stringify(result ?? null)}\n`, () => void exit(0));
});
