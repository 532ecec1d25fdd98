import { randomUUID } from 'node:crypto';

const thisStart = randomUUID();

/** Changes with any source file, so it keys whatever is cached from our own code's results. */
export function buildId(): string {
  return process.env.SADZOBNIK_BUILD_ID ?? thisStart;
}

/** Whether this process runs on a production build of the present sources. */
export function isBuilt(): boolean {
  return process.env.SADZOBNIK_BUILT === 'yes';
}
