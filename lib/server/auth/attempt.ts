import { isAPIError } from 'better-auth/api';
import { refuse } from '@/lib/core/refusal';
import { msg, type MessageKey } from '@/lib/i18n/message';
import { clientAddress } from '../platform/client-address';
import { refund, spend } from '../platform/http/rate-limit';
import { settings } from '../platform/settings';

const QUARTER_HOUR = 900;
const HOUR = 3600;

const CAUSES: Record<string, [MessageKey, field?: string]> = {
  INVALID_EMAIL_OR_PASSWORD: ['auth.refusal.credentials'],
  INVALID_PASSWORD: ['auth.refusal.password', 'password'],
  INVALID_TOKEN: ['auth.refusal.resetLink'],
  USER_NOT_FOUND: ['auth.refusal.resetLink'],
  INVALID_CODE: ['auth.refusal.code', 'code'],
  CODE_USED: ['auth.refusal.codeUsed', 'code'],
  INVALID_BACKUP_CODE: ['auth.refusal.code', 'code'],
  INVALID_TWO_FACTOR_COOKIE: ['auth.refusal.startAgain'],
  TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE: ['auth.refusal.startAgain'],
  ACCOUNT_TEMPORARILY_LOCKED: ['auth.refusal.locked'],
  TOTP_ALREADY_ENABLED: ['auth.refusal.stale'],
  TOTP_NOT_ENABLED: ['auth.refusal.stale'],
  TWO_FACTOR_NOT_ENABLED: ['auth.refusal.stale'],
  BACKUP_CODES_NOT_ENABLED: ['auth.refusal.stale'],
};

function inOurWords(error: unknown): never {
  const cause = isAPIError(error) ? CAUSES[error.body?.code ?? ''] : undefined;
  if (cause) refuse(msg(cause[0]), cause[1]);
  throw error;
}

/**
 * Tries a password, code or token. Failures are limited per client and per `account`, the pair most tightly,
 * so that one client cannot lock the owner out. Each try is counted first, or a burst would all get through.
 */
export async function attempt<Result>(
  headers: Headers,
  account: string | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const client = clientAddress(headers);
  const allowances = [
    { key: `failures ${client} ${account}`, most: 10, seconds: QUARTER_HOUR },
    { key: `failures from ${client}`, most: 100, seconds: QUARTER_HOUR },
    ...(account ? [{ key: `failures on ${account}`, most: 100, seconds: HOUR }] : []),
  ];
  for (const allowance of allowances) await spend(allowance);
  const result = await work().catch(inOurWords);
  for (const allowance of allowances) await refund(allowance);
  return result;
}

/** For what makes an account or sends mail: as many an hour as the API allows in fifteen seconds. */
export function limitHourly(key: string): Promise<void> {
  return spend({ key, most: Math.max(5, Math.ceil(settings().rateLimitPerMinute / 4)), seconds: HOUR });
}
