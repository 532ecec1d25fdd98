import { msg, type Catalog, type Localized } from '@/lib/i18n/message';
import { localized } from '@/lib/i18n/say';

/** How we read a rule where decisions leave room. */
export function reading(key: keyof Catalog['extraction']['reading']): Localized {
  return localized(msg(`extraction.reading.${key}`));
}
