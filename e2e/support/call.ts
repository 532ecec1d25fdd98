// The other half of `onServer`: it answers calls until the test process that started it is gone.
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { withConnection } from '@/scripts/database/connection';
import { loadSecret } from '@/scripts/database/secret';
import { openDatabase } from '@/scripts/launch/database';
import { runOnce } from '@/scripts/launch/lifetime';

export interface Call {
  id: number;
  file: string;
  name: string;
  args: unknown[];
}

export interface Answer {
  id: number;
  result?: unknown;
  failure?: string;
}

await runOnce(async () => {
  const opening = openDatabase().then((url) => withConnection(url, loadSecret));
  process.on('message', async ({ id, file, name, args }: Call) => {
    try {
      await opening;
      const result = await (await import(pathToFileURL(file).href))[name](...args);
      process.send?.({ id, result: result ?? null } satisfies Answer);
    } catch (error) {
      process.send?.({ id, failure: inspect(error) } satisfies Answer);
    }
  });
  await Promise.all([opening, process.connected && once(process, 'disconnect')]);
});
