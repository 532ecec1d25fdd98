import { createTranslator } from 'use-intl/core';
import { formats } from './format';
import type { Locale } from './locale';
import { PRICE_LIST, type Catalog, type Message, type MessageValue, type Worded } from './message';
import { currentKey } from './renamed-keys';
import { en } from './messages/en';
import { sk } from './messages/sk';

// This module holds every catalog, so the browser never imports it: the server sends words.
export const CATALOGS: Record<Locale, Catalog> = { sk, en };

type Translate = (key: string, values?: Record<string, string | number>) => string;

function translator(locale: Locale): Translate {
  const messages: Record<string, unknown> = CATALOGS[locale];
  return createTranslator({
    locale,
    messages,
    onError: (error) => {
      throw error;
    },
  }) as Translate;
}

const translators: Record<Locale, Translate> = { sk: translator('sk'), en: translator('en') };

function render(locale: Locale, value: MessageValue): string | number {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return formats(locale).list(value.map((item) => String(render(locale, item))));
  if ('messageKey' in value) return say(locale, value);
  return 'format' in value ? formats(locale)[value.format](value.value) : value[locale];
}

export function say(locale: Locale, { messageKey, values = {} }: Message): string {
  const rendered = Object.entries(values).map(([name, value]) => {
    const isPriceList = name === 'clause' && value === PRICE_LIST;
    return [name, isPriceList ? CATALOGS[locale].tariff.priceList : render(locale, value)] as const;
  });
  return translators[locale](currentKey(messageKey), Object.fromEntries(rendered));
}

function word(locale: Locale, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => word(locale, item));
  if (value === null || typeof value !== 'object' || Object.getPrototypeOf(value) !== Object.prototype) return value;
  if ('messageKey' in value) return say(locale, value as Message);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, word(locale, item)]));
}

/** A copy of `value` with every message in it put into words. */
export function worded<T>(locale: Locale, value: T): Worded<T> {
  return word(locale, value) as Worded<T>;
}
