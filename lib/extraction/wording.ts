import { msg, type Catalog, type Localized, type Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';

/** A decision carries its names and readings in both languages. */
export function localized(message: Message): Localized {
  return { sk: say('sk', message), en: say('en', message) };
}

/** How we read a rule where decisions leave room. */
export function reading(key: keyof Catalog['extraction']['reading']): Localized {
  return localized(msg(`extraction.reading.${key}`));
}
