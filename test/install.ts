// Proves that the package works away from the checkout: installed from `npm pack` and from a git URL, the
// `sadzobnik` command starts the application, and its data lies outside node_modules and survives a reinstallation.
// Both routes take the last commit. It needs the npm registry and several minutes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '@/scripts/launch/bootstrap.mjs';
import { startProgram, whenServing } from './command';
import { removeDataFolder, scratchFolder } from './scratch-folder';

const scratch = scratchFolder();
const run = (cwd: string, program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function prove(route: string, source: string, scope: string[]): Promise<void> {
  const home = path.join(scratch, route);
  const prefix = path.join(home, 'installed');
  const dataDir = path.join(home, 'data/sadzobnik');
  const command = path.join(prefix, scope.includes('--global') ? 'bin' : 'node_modules/.bin', 'sadzobnik');
  const env = { PORT: '0', XDG_DATA_HOME: `${home}/data`, XDG_CACHE_HOME: `${home}/cache` };
  fs.mkdirSync(prefix, { recursive: true });
  run(home, 'npm', 'install', '--loglevel=error', '--prefix', prefix, ...scope, source);

  try {
    const server = await whenServing(startProgram(command, [], env, home));
    try {
      const { decisions } = await (await fetch(`${server.url}/api/v1/decisions`)).json();
      assert.equal(decisions.length, 6);
      const page = await (await fetch(`${server.url}/decisions`)).text();
      const styles = await fetch(server.url + /\/_next\/[^"]+\.css/.exec(page)?.[0]);
      assert.match(await styles.text(), /\.flex\{/);
      for (const name of fs.readdirSync(path.join(ROOT, 'public')))
        assert.equal((await fetch(`${server.url}/${name}`)).status, 200, name);
      const form = new FormData();
      form.set('file', new File(['Čas;Odber kWh\n1.3.2021 00:00;1\n1.3.2021 00:15;2\n1.3.2021 00:30;4\n'], 'a.csv'));
      form.set('options', JSON.stringify({ stamp: 'start' }));
      const { usage } = await (await fetch(`${server.url}/api/v1/readings`, { method: 'POST', body: form })).json();
      assert.equal(Number(usage[0].kwh), 7);
    } finally {
      assert.equal(await server.stop('SIGINT'), 0, server.output());
    }

    fs.rmSync(prefix, { recursive: true });
    fs.mkdirSync(prefix);
    run(home, 'npm', 'install', '--loglevel=error', '--prefix', prefix, ...scope, source);
    const backup = startProgram(command, ['backup', 'saved.gz'], env, home);
    assert.equal(await backup.exitCode, 0, backup.output());
    assert.ok(fs.existsSync(path.join(home, 'saved.gz')));
    assert.ok(fs.readdirSync(dataDir).some((name) => name.startsWith('postgres')));
    console.log(`ok: installed from ${route}`);
  } finally {
    removeDataFolder(dataDir);
  }
}

try {
  run(scratch, 'git', 'clone', '--quiet', ROOT, 'clone');
  const clone = path.join(scratch, 'clone');
  const tarball = run(clone, 'npm', 'pack', '--silent').trim();
  await prove('tarball', path.join(clone, tarball), ['--global']);
  await prove('git', `git+${pathToFileURL(clone).href}`, []);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
