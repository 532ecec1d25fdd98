import { STATUS_CODES } from 'node:http';
import type { WordedProblem } from '@/lib/core/action-result';
import { isRefusal, type Problem } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { isDatabaseBusy, isDatabaseDown } from '../database-errors';
import { log } from '../log';

export interface Failure {
  status: number;
  problems: WordedProblem[];
}

function classify(error: unknown): { status: number; problems: Problem[] } {
  if (isRefusal(error)) return error;
  if (isDatabaseDown(error)) {
    log.warn('The database does not answer');
    return { status: 503, problems: [{ message: msg('server.databaseDown') }] };
  }
  if (isDatabaseBusy(error)) {
    log.warn({ err: error }, 'The database is busy');
    return { status: 503, problems: [{ message: msg('server.databaseBusy') }] };
  }
  log.error({ err: error }, 'A request failed');
  return { status: 500, problems: [{ message: msg('server.unexpected') }] };
}

/** What the caller may be told about an error. Only a refusal shows its cause; the rest goes to the log. */
export function describeFailure(error: unknown, locale: Locale): Failure {
  const { status, problems } = classify(error);
  return { status, problems: problems.map(({ message, ...rest }) => ({ ...rest, text: say(locale, message) })) };
}

/** RFC 9457, with the single problems in a member of their own. */
export function problemResponse(error: unknown, locale: Locale): Response {
  const { status, problems } = describeFailure(error, locale);
  const detail = problems.map(({ field, text }) => (field ? `${field}: ${text}` : text)).join(' ');
  const headers = new Headers({ 'content-type': 'application/problem+json', 'content-language': locale });
  if (error instanceof Error && 'retryAfter' in error) headers.set('retry-after', String(error.retryAfter));
  return Response.json(
    { type: 'about:blank', title: STATUS_CODES[status], status, detail, problems },
    { status, headers },
  );
}
