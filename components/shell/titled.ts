import type { Metadata } from 'next';
import { getLocale } from 'next-intl/server';
import { msg, type MessageKey } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';

/** A page's `generateMetadata`, for a title that is one message. */
export function titled(key: MessageKey): () => Promise<Metadata> {
  return async () => ({ title: say(await getLocale(), msg(key)) });
}
