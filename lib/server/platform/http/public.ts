import { getLocale } from 'next-intl/server';
import { headers } from 'next/headers';
import type { z } from 'zod';
import { parseInput } from '@/lib/core/input';
import { negotiateLocale, type Locale } from '@/lib/i18n/locale';
import { clientAddress } from '../client-address';
import { limitCalls } from './rate-limit';
import { toActionResult, toResponse, type ServerAction } from './respond';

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
      await limitCalls('api', clientAddress(request.headers));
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
      await limitCalls('action', clientAddress(await headers()));
      return run(parseInput(schema, input), locale);
    });
  };
}
