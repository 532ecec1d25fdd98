// The other half of `onServer`.
import { pathToFileURL } from 'node:url';
import { withConnection } from '@/scripts/database/connection';
import { loadSecret } from '@/scripts/database/secret';
import { openDatabase } from '@/scripts/launch/database';
import { runOnce } from '@/scripts/launch/lifetime';

const [file = '', name = '', args = '[]'] = process.argv.slice(2);

await runOnce(async () => {
  await withConnection(await openDatabase(), loadSecret);
  const result = await (await import(pathToFileURL(file).href))[name](...JSON.parse(args));
  console.log(`result ${JSON.stringify(result ?? null)}`);
});
