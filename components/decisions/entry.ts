import type { useTranslations } from 'next-intl';
import type { Formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import type { Cited } from '@/lib/tariff/fields';

/** What it takes to put a part of a decision into words. */
export interface Words {
  t: ReturnType<typeof useTranslations<'decisions'>>;
  tariff: ReturnType<typeof useTranslations<'tariff'>>;
  f: Formats;
  locale: Locale;
}

export interface Price {
  label: string;
  price: string;
}

/** One charge, condition or rule of a price list. */
export interface Entry extends Cited {
  title: string;
  /** Sentences; those that do not apply are left empty. */
  text?: (string | false | undefined)[];
  /** The entry's only price, or several with their labels. */
  price?: string;
  prices?: Price[];
}

export function entry({ clause, reading }: Cited, words: Omit<Entry, keyof Cited>): Entry {
  return { clause, reading, ...words };
}
