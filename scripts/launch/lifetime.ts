import { log } from '@/lib/server/platform/log';

const cleanups: (() => Promise<unknown>)[] = [];
let leaving: Promise<void> | undefined;

/** Something to close when the command ends, also when a signal comes while it is opening. The last opened closes first. */
export function closedOnExit<Resource>(
  opening: Promise<Resource>,
  close: (resource: Resource) => Promise<unknown>,
): Promise<Resource> {
  cleanups.push(() => opening.then(close, () => undefined));
  return opening;
}

function cleanUp(): Promise<void> {
  return (leaving ??= (async () => {
    for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop())
      await cleanup().catch((err: unknown) => log.error({ err }, 'Stopping failed'));
  })());
}

async function exit(code: number): Promise<never> {
  await cleanUp();
  await new Promise((flushed) => process.stdout.write('', flushed));
  process.exit(code);
}

/** Runs a command so that a signal or a failure closes what it has opened. */
export async function runCommand(command: () => Promise<unknown>, { interrupted = 130 } = {}): Promise<void> {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void exit(interrupted));
  // A closed terminal must not end the process before the database has stopped.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    await command();
  } catch (error) {
    if (leaving) return;
    await cleanUp();
    throw error;
  }
}

/** Runs a command that ends by itself, and ends the process with it. */
export function runOnce(command: () => Promise<unknown>): Promise<void> {
  return runCommand(() => command().then(() => exit(0)));
}
