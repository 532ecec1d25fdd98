import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startCluster } from './cluster';

// As on Windows, the server outlives `pg_ctl` and keeps its pipes. It ends when the folder is gone.
const PG_CTL = `#!/bin/sh
(while [ -e "$0" ]; do sleep 1; done) &
touch started
`;

it.skipIf(process.platform === 'win32')('starts although the server keeps the pipes of pg_ctl open', async () => {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'sadzobnik-'));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  fs.writeFileSync(path.join(home, 'pg_ctl'), PG_CTL, { mode: 0o755 });
  expect(await startCluster({ programs: home, home, user: undefined }, 5433)).toBe(5433);
  expect(fs.readdirSync(home)).toContain('started');
});
