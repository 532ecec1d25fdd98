import type { MessageKeys, NestedKeyOf } from 'use-intl/core';
import type { Locale } from './locale';
import type { en } from './messages/en';

export type Catalog = typeof en;
export type MessageKey = MessageKeys<Catalog, NestedKeyOf<Catalog>>;

export interface Formatted {
  format: 'number' | 'printed' | 'euros' | 'day' | 'month' | 'wallTime';
  value: string;
}

/** Stands for the clause of a price that a price list gives without one. */
export const PRICE_LIST = 'cenník';

/** Text that is data, such as a rate's name, in each language. */
export type Localized = Record<Locale, string>;

/** A string stays as it is, a number selects a plural, and an array becomes "a, b and c". */
export type MessageValue = string | number | Formatted | Localized | Message | MessageValue[];

/** Something to say, as plain data. `say` puts it into the reader's language. */
export interface Message {
  messageKey: MessageKey;
  values?: Record<string, MessageValue>;
}

export function msg(messageKey: MessageKey, values?: Record<string, MessageValue>): Message {
  return values ? { messageKey, values } : { messageKey };
}

type Numeric = string | number | { toFixed(): string };

const formatted =
  (format: Formatted['format']) =>
  (value: Numeric): Formatted => ({ format, value: typeof value === 'object' ? value.toFixed() : String(value) });

export const asNumber = formatted('number');
export const asPrinted = formatted('printed');
export const asEuros = formatted('euros');
export const asDay = formatted('day');
export const asMonth = formatted('month');
export const asWallTime = formatted('wallTime');

/** `T` with every message in it replaced by its words. */
export type Worded<T> = T extends Message
  ? string
  : T extends Date | Uint8Array
    ? T
    : T extends object
      ? { [K in keyof T]: Worded<T[K]> }
      : T;

export function uniqueMessages(messages: Message[]): Message[] {
  return [...new Map(messages.map((message) => [JSON.stringify(message), message])).values()];
}
