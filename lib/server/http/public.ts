import { getLocale } from 'next-intl/server';
import { headers } from 'next/headers';
import type { z } from 'zod';
import { parseInput } from '@/lib/core/input';
import { negotiateLocale, type Locale } from '@/lib/i18n/locale';
import { clientAddress } from '../client-address';
import { settings } from '../settings';
import { spend } from './rate-limit';
import { toActionResult, toResponse, type ServerAction } from './respond';

/** A page asks again as the user types, and an office shares one address, so actions get more than the API. */
const ACTIONS_PER_API_REQUEST = 10;

function limit(kind: string, from: Headers, factor: number): Promise<void> {
  return spend({ key: `${kind} ${clientAddress(from)}`, most: settings().rateLimitPerMinute * factor, seconds: 60 });
}

interface RouteCall<Params> {
  request: Request;
  locale: Locale;
  params: Params;
}

/** A route that needs no account: rate limited, in the language of `Accept-Language`. */
export function publicRoute<Params = Record<string, never>>(
  handle: (call: RouteCall<Params>) => Promise<unknown>,
): (request: Request, context?: { params: Promise<Params> }) => Promise<Response> {
  return (request, context) => {
    const locale = negotiateLocale(request.headers.get('accept-language'));
    return toResponse(locale, async () => {
      await limit('api', request.headers, 1);
      return handle({ request, locale, params: (await context?.params) as Params });
    });
  };
}

/** A server action that needs no account: rate limited and validated, in the language of the page. */
export function publicAction<Schema extends z.ZodType, Data>(
  schema: Schema,
  run: (input: z.output<Schema>, locale: Locale) => Promise<Data>,
): ServerAction<Schema, Data> {
  return async (input) => {
    const locale = await getLocale();
    return toActionResult(locale, async () => {
      await limit('action', await headers(), ACTIONS_PER_API_REQUEST);
      return run(parseInput(schema, input), locale);
    });
  };
}
