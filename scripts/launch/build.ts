import { spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/server/platform/settings';
import { mapFileOf } from '@/lib/server/platform/stack-frames';
import { WORKER_AREAS, WORKER_BUNDLES } from '@/lib/server/platform/workers/pool';
import { fingerprint, readIfPresent, ROOT } from './bootstrap.mjs';
import { doOnce } from './exclusive.mjs';
import { closedOnExit } from './lifetime';

const SOURCES = ['app', 'components', 'lib', 'prisma', 'public', 'proxy.ts', 'instrumentation.ts'];
const CONFIGURATION = ['next.config.js', 'postcss.config.mjs', 'tsconfig.json', 'package-lock.json'];
const STAMP = path.join(ROOT, '.next/built-from');

function buildId(): string {
  return createHash('sha256')
    .update(fingerprint([...SOURCES, ...CONFIGURATION], (file) => !file.endsWith('.test.ts')))
    .update(process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY ?? '')
    .digest('hex')
    .slice(0, 20);
}

/** Through tsx a worker would take seconds to start, and run more slowly. */
async function bundleWorkers(): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(WORKER_AREAS.map((area) => [area, `lib/server/${area}/worker.ts`])),
    outdir: WORKER_BUNDLES,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
}

function setSourceMapsAside(): void {
  const folder = path.join(ROOT, '.next/server');
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.js.map'))
      fs.renameSync(path.join(folder, name), path.join(folder, mapFileOf(name.slice(0, -4))));
}

async function runNextBuild(id: string, shareLock: (pid: number | undefined) => void): Promise<void> {
  console.log('Building the application, which takes a minute or two…');
  fs.rmSync(STAMP, { force: true });
  const build = spawn(process.execPath, ['node_modules/next/dist/bin/next', 'build'], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...process.env,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      SADZOBNIK_BUILD_ID: id,
      // The build loads every page's modules, and must see neither the real data nor the real secret.
      DATABASE_URL: `postgresql:///none?host=${encodeURIComponent(path.join(ROOT, '.next'))}`,
      AUTH_SECRET: randomBytes(32).toString('hex'),
    },
  });
  shareLock(build.pid);
  void closedOnExit(Promise.resolve(build), async () => build.kill());
  let output = '';
  for (const stream of [build.stdout, build.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(build, 'close');
  if (code !== 0) throw new SetupError(`The build failed.\n${output}`);
  setSourceMapsAside();
  await bundleWorkers();
  fs.writeFileSync(STAMP, id);
}

/** Makes the production build unless there is one of these very sources. */
export async function buildIfNeeded(): Promise<void> {
  const id = (process.env.SADZOBNIK_BUILD_ID = buildId());
  const isCurrent = (): boolean => readIfPresent(STAMP) === id;
  await doOnce(path.join(ROOT, 'generated/build.lock'), isCurrent, (share) => runNextBuild(id, share));
  process.env.SADZOBNIK_BUILT = 'yes';
}
