import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launch, startServer, type RunningServer } from '@/test/command';
import { removeDataFolder, scratchFolder } from '@/test/scratch-folder';
import { clusterUrl, runningServer, stopCluster } from '../database/cluster';
import { databaseAt, withConnection } from '../database/connection';
import { EMBEDDED_NAME } from '../database/embedded';
import { locateInstallation } from '../database/installation';

const DATA_DIR = scratchFolder();
const PATIENCE = { timeout: 45_000, interval: 100 };
let server: RunningServer;

const postgres = () => runningServer(locateInstallation(DATA_DIR));
const status = async (path: string) => (await fetch(server.url + path)).status;
function query(sql: string) {
  const url = databaseAt(clusterUrl(locateInstallation(DATA_DIR), Number(postgres()?.port)), EMBEDDED_NAME);
  return withConnection(url, async (client) => (await client.query(sql)).rows);
}
async function failure(name: string, settings: Record<string, string>, args: string[] = []) {
  const command = launch(name, { DATA_DIR, ...settings }, args);
  expect(await command.exitCode).toBe(1);
  expect(command.output()).not.toMatch(/^\s+at /m);
  return command.output();
}

beforeAll(async () => {
  server = await startServer({ DATA_DIR });
}, 600_000);
afterAll(async () => {
  await server?.stop();
  await stopCluster(locateInstallation(DATA_DIR));
  removeDataFolder(DATA_DIR);
});

describe('the life of a server on the embedded database', () => {
  test('an empty folder becomes a server with the shipped decisions', async () => {
    const { decisions } = await (await fetch(`${server.url}/api/v1/decisions`)).json();
    expect(decisions).toHaveLength(6);
    expect((await fetch(server.url)).headers.get('x-frame-options')).toBe('DENY');
    expect(server.output()).toContain(`one-time link: ${server.url}/invitation/`);
    expect(await query('SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  });

  test('it has rehearsed the main job without a fault, and logged none of it', () => {
    expect(server.output()).not.toMatch(/"level":"(warn|error)"|\/compare/);
  });

  test('a path with a broken escape is the client’s fault', async () => {
    expect(await status('/decisions/%E0%A4%A')).toBe(400);
    const response = await fetch(`${server.url}/api/%E0%A4%A`, { headers: { 'accept-language': 'en' } });
    expect(await response.json()).toMatchObject({ status: 400, detail: expect.stringContaining('%') });
  });

  test('a request is logged without its query or tokens', async () => {
    await status('/nowhere/A1b2C3d4E5f6G7h8I9?search=Tajna');
    await expect.poll(server.output).toMatch(/"method":"GET","path":"\/nowhere\/\*","status":404/);
    expect(server.output()).not.toMatch(/A1b2|Tajna/);
  });

  test('a start that cannot work says why, and leaves the running one alone', async () => {
    const { port } = new URL(server.url);
    const wrongPassword = `postgresql://nobody:hunter2@127.0.0.1:${postgres()?.port}/none`;
    const [clash, setting, database] = await Promise.all([
      failure('start', { PORT: port }),
      failure('start', { PORT: 'eighty' }),
      failure('start', { PORT: '0', DATABASE_URL: wrongPassword }),
    ]);
    expect(clash).toContain(`Port ${port} is in use`);
    expect(setting).toContain('PORT must be a whole number');
    expect(database).toMatch(/Cannot connect to the database.*password authentication failed/);
    expect(database).not.toContain('hunter2');
    expect(await status('/api/health')).toBe(200);
  });

  test('it can be backed up while it runs, but not restored', async () => {
    const before = postgres();
    const backup = launch('backup', { DATA_DIR });
    expect(await backup.exitCode).toBe(0);
    const file = String(/ to (.*)/.exec(backup.output())?.[1]);
    expect(await failure('restore', {}, [file, '--replace'])).toContain('Stop it first');
    expect(postgres()).toEqual(before);
  });

  test('after kill -9 of the database it answers 503, then recovers with what was committed', async () => {
    await query('CREATE TABLE kept AS SELECT 42 AS answer');
    process.kill(Number(postgres()?.pid), 'SIGKILL');
    await expect.poll(() => status('/api/health'), { ...PATIENCE, interval: 10 }).toBe(503);
    await expect.poll(() => status('/api/health'), PATIENCE).toBe(200);
    expect(await status('/api/v1/decisions')).toBe(200);
    expect(await query('SELECT * FROM kept')).toEqual([{ answer: 42 }]);
  });

  test('after kill -9 of the application, the next start adopts the database', async () => {
    const before = postgres();
    await server.stop('SIGKILL');
    server = await startServer({ DATA_DIR });
    expect(postgres()).toEqual(before);
    expect(server.output()).not.toContain('Building');
    expect(await status('/api/v1/decisions')).toBe(200);
  });

  test('Ctrl-C stops the database too', async () => {
    expect(postgres()).toBeDefined();
    expect(await server.stop('SIGINT')).toBe(0);
    expect(postgres()).toBeUndefined();
  });
});
