import { unstable_rethrow } from 'next/navigation';
import type { z } from 'zod';
import type { ActionResult } from '@/lib/core/action-result';
import { withoutAccents } from '@/lib/core/text';
import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import { worded } from '@/lib/i18n/say';
import { describeFailure, problemResponse } from './failure';

/** The browser may send anything; the type only tells our own forms what the schema takes. */
export type ServerAction<Schema extends z.ZodType, Data> = (
  input: z.input<Schema>,
) => Promise<ActionResult<Worded<Data>>>;

/** What a server action returns for this work. Next's redirects pass through. */
export async function toActionResult<Data>(
  locale: Locale,
  work: () => Promise<Data>,
): Promise<ActionResult<Worded<Data>>> {
  try {
    return { ok: true, data: worded(locale, await work()) };
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, problems: describeFailure(error, locale).problems };
  }
}

/** `json` is already in words. */
export function jsonResponse(locale: Locale, json: string | Uint8Array): Response {
  return new Response(json as BodyInit, {
    headers: { 'content-type': 'application/json', 'content-language': locale, 'cache-control': 'no-store' },
  });
}

/** What a route answers for this work: its own response, its result in words as JSON, or a problem. */
export async function toResponse(locale: Locale, work: () => Promise<unknown>): Promise<Response> {
  try {
    const result = await work();
    if (result instanceof Response) return result;
    return jsonResponse(locale, JSON.stringify(worded(locale, result ?? null)));
  } catch (error) {
    unstable_rethrow(error);
    return problemResponse(error, locale);
  }
}

/** A file to save. The name may be a user's text, so it is encoded, with a plain twin for old clients. */
export function fileResponse(name: string, type: string, body: string | Uint8Array | ReadableStream): Response {
  const plain = withoutAccents(name).replace(/[^\w.-]+/g, '-');
  const encoded = encodeURIComponent(name.toWellFormed().replace(/[\p{Cc}/\\'()*]/gu, '-'));
  return new Response(body as BodyInit, {
    headers: {
      'content-type': type,
      'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`,
      'cache-control': 'no-store',
    },
  });
}
