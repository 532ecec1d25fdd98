import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { SetupError } from '@/lib/server/platform/settings';
import { readIfPresent } from '../launch/bootstrap.mjs';
import type { Installation } from './installation';

const ROLE = 'sadzobnik';
const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
timezone = 'UTC'
# Statements and the details of errors hold customers' data.
log_min_error_statement = panic
log_error_verbosity = terse
log_checkpoints = off
`;

const clusterOf = ({ home }: Installation): string => path.join(home, 'cluster');
const passwordFileOf = ({ home }: Installation): string => path.join(home, 'password');
const pidFileOf = (installation: Installation): string => path.join(clusterOf(installation), 'postmaster.pid');

async function run({ programs, home, user }: Installation, program: string, args: string[]): Promise<void> {
  const env = {
    NODE_ENV: process.env.NODE_ENV,
    PATH: process.env.PATH,
    SystemRoot: process.env.SystemRoot,
    LC_ALL: 'C',
  };
  // On Windows the server inherits the pipes of `pg_ctl` and would hold them open; its errors are in its log.
  const errors = program === 'pg_ctl' ? 'ignore' : 'pipe';
  const child = spawn(path.join(programs, program), args, {
    ...user,
    cwd: home,
    env,
    stdio: ['ignore', 'ignore', errors],
    windowsHide: true,
  });
  const [[code], stderr] = await Promise.all([once(child, 'exit'), child.stderr ? text(child.stderr) : '']);
  if (code !== 0) throw Object.assign(new Error(`${program} ended with ${code}`), { stderr });
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The cluster gets its name only when it is whole, so an interrupted first start leaves nothing to trip over. */
export async function createCluster(installation: Installation, durable: boolean): Promise<void> {
  if (fs.existsSync(clusterOf(installation))) return;
  const { home, user } = installation;
  const draft = path.join(home, `draft-${process.pid}`);
  const passwordFile = passwordFileOf(installation);
  if (!fs.existsSync(passwordFile))
    fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  if (user) fs.chownSync(passwordFile, user.uid, user.gid);
  try {
    await run(installation, 'initdb', [
      ...['--pgdata', draft, '--username', ROLE, '--pwfile', passwordFile, '--auth', 'scram-sha-256'],
      ...['--encoding', 'UTF8', '--locale', 'C', '--locale-provider', 'icu', '--icu-locale', 'sk'],
      ...(durable ? [] : ['--no-sync']),
    ]);
    fs.appendFileSync(path.join(draft, 'postgresql.conf'), CONFIGURATION + (durable ? '' : 'fsync = off\n'));
    if (!fs.existsSync(clusterOf(installation))) fs.renameSync(draft, clusterOf(installation));
  } catch (cause) {
    const reason = (cause as { stderr?: string }).stderr?.trim() || String(cause);
    throw new SetupError(`The embedded PostgreSQL could not be set up. Mend this, or set DATABASE_URL:\n${reason}`);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function isPostmaster(pid: number, installation: Installation): boolean {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0);
    // A dead process that nobody has reaped, or another that got its number after a reboot, has no such command line.
    return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(path.basename(clusterOf(installation)));
  } catch {
    return false;
  }
}

function recordedServer(installation: Installation): { pid: number; port: number } {
  const [pid = 0, , , port = 0] = readIfPresent(pidFileOf(installation))?.split('\n').map(Number) ?? [];
  return { pid, port };
}

export function runningServer(installation: Installation): { pid: number; port: number } | undefined {
  const server = recordedServer(installation);
  return server.port && isPostmaster(server.pid, installation) ? server : undefined;
}

/** Starts the server unless it runs already, and gives its port. */
export async function startCluster(installation: Installation, wantedPort?: number): Promise<number> {
  const recorded = recordedServer(installation);
  if (recorded.port && isPostmaster(recorded.pid, installation)) return recorded.port;
  // PostgreSQL takes any process with the recorded number for a server that still runs.
  if (recorded.port) fs.rmSync(pidFileOf(installation), { force: true });
  const port = wantedPort ?? (await freePort());
  const logFile = path.join(installation.home, 'postgres.log');
  try {
    const options = ['--pgdata', clusterOf(installation), '--log', logFile, '--options', `-p ${port}`];
    await run(installation, 'pg_ctl', ['start', '--wait', '--timeout', '600', ...options]);
    return port;
  } catch (cause) {
    const lastLines = readIfPresent(logFile)?.trim().split('\n').slice(-4).join('\n') ?? String(cause);
    throw new SetupError(`The embedded PostgreSQL did not start. From ${logFile}:\n${lastLines}`, { cause });
  }
}

export async function stopCluster(installation: Installation): Promise<void> {
  if (runningServer(installation))
    await run(installation, 'pg_ctl', ['stop', '--wait', '--mode', 'fast', '--pgdata', clusterOf(installation)]);
}

export function clusterUrl(installation: Installation, port: number): string {
  return `postgresql://${ROLE}:${fs.readFileSync(passwordFileOf(installation), 'utf8')}@127.0.0.1:${port}/postgres`;
}
