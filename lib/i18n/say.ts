import { createTranslator } from 'use-intl/core';
import { formats } from './format';
import type { Locale } from './locale';
import { PRICE_LIST, type Catalog, type Localized, type Message, type MessageValue, type Worded } from './message';
import { isOwn, ownLabel } from './own-name';
import { recentTexts } from './recent';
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

const said = recentTexts();

function render(locale: Locale, value: MessageValue): string | number {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return formats(locale).list(value.map((item) => String(render(locale, item))));
  if ('messageKey' in value) return say(locale, value);
  return 'format' in value ? formats(locale)[value.format](value.value) : value[locale];
}

/** The values under which messages name a decision. */
const NAMING = ['decision', 'number', 'before', 'after'];

const namesOwn = (name: string, value: unknown): value is string =>
  NAMING.includes(name) && typeof value === 'string' && isOwn(value);

/** Own prices are never called a decision: a message that would do so has another wording in `ownPrices.instead`. */
function keyFor(key: string, values: Record<string, MessageValue>): string {
  if (!Object.entries(values).some(([name, value]) => namesOwn(name, value))) return key;
  const twin = key.replaceAll('.', '_');
  return twin in en.ownPrices.instead ? `ownPrices.instead.${twin}` : key;
}

export function say(locale: Locale, { messageKey, values = {} }: Message): string {
  const translate = translators[locale];
  const rendered = Object.entries(values).map(([name, value]): [string, string | number] => {
    if (name === 'clause' && value === PRICE_LIST) return [name, translate('tariff.priceList')];
    if (namesOwn(name, value)) return [name, translate('common.ownPrices', { label: ownLabel(value) })];
    return [name, render(locale, value)];
  });
  const key = keyFor(currentKey(messageKey), values);
  return said(locale + key + JSON.stringify(rendered), () => translate(key, Object.fromEntries(rendered)));
}

/** A list this long is worded once, however many parts of a result hold it. */
const LONG_LIST = 10;

function word(locale: Locale, value: unknown, lists: Map<unknown[], unknown[]>): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) {
    const known = lists.get(value);
    if (known) return known;
    const items = value.map((item) => word(locale, item, lists));
    if (items.length >= LONG_LIST) lists.set(value, items);
    return items;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  if ('messageKey' in value) return say(locale, value as Message);
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = word(locale, copy[key], lists);
  return copy;
}

/** A copy of `value` with every message in it put into words. */
export function worded<T>(locale: Locale, value: T): Worded<T> {
  return word(locale, value, new Map()) as Worded<T>;
}

/** A message in both languages, as a decision carries its names and readings. */
export function localized(message: Message): Localized {
  return { sk: say('sk', message), en: say('en', message) };
}
