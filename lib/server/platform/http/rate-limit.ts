import { createHash } from 'node:crypto';
import { Refusal } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { db } from '../db';
import { settings } from '../settings';

export interface Allowance {
  /** What is counted, and for whom. It is stored hashed, as it may hold an address. */
  key: string;
  most: number;
  seconds: number;
}

const SWEEP_EVERY_MS = 600_000;
let sweptAt = 0;

class TooManyRequests extends Refusal {
  constructor(readonly retryAfter: number) {
    super([{ message: msg('server.tooManyRequests', { minutes: Math.ceil(retryAfter / 60) }) }], 429);
  }
}

const hashed = (key: string): string => createHash('sha256').update(key).digest('base64url');

/** Counts one request, and refuses it beyond the allowance. One statement, so instances and races cannot lose a count. */
export async function spend({ key, most, seconds }: Allowance): Promise<void> {
  const [window] = await db.$queryRaw<{ count: number; wait: number }[]>`
    INSERT INTO "RateLimit" AS r ("key", "count", "resetAt")
    VALUES (${hashed(key)}, 1, now() + make_interval(secs => ${seconds}))
    ON CONFLICT ("key") DO UPDATE SET
      "count" = CASE WHEN r."resetAt" > now() THEN r."count" + 1 ELSE 1 END,
      "resetAt" = CASE WHEN r."resetAt" > now() THEN r."resetAt" ELSE excluded."resetAt" END
    RETURNING "count", ceil(extract(epoch FROM "resetAt" - now()))::int AS "wait"`;
  if (Date.now() - sweptAt > SWEEP_EVERY_MS) {
    sweptAt = Date.now();
    await db.$executeRaw`DELETE FROM "RateLimit" WHERE "resetAt" < now()`;
  }
  if (window && window.count > most) throw new TooManyRequests(window.wait);
}

/** A page asks again as the user types, and an office shares one address, so actions get more than routes. */
const SHARES = { api: 1, action: 10 };
export type CallKind = keyof typeof SHARES;

export function limitCalls(kind: CallKind, caller: string): Promise<void> {
  return spend({ key: `${kind} ${caller}`, most: settings().rateLimitPerMinute * SHARES[kind], seconds: 60 });
}

/** Takes back one count, where only failures are limited. */
export async function refund({ key }: Allowance): Promise<void> {
  await db.rateLimit.updateMany({ where: { key: hashed(key), count: { gt: 0 } }, data: { count: { decrement: 1 } } });
}
