import type { createTranslator } from 'use-intl/core';
import type { Formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import type { Catalog } from '@/lib/i18n/message';
import type { Cited } from './fields';

/** What it takes to put a part of a decision into words. */
export interface Words {
  t: ReturnType<typeof createTranslator<Catalog, 'decisions'>>;
  tariff: ReturnType<typeof createTranslator<Catalog, 'tariff'>>;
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

/** A section of a statute, which a rule may cite in place of a clause of the decision. */
export const isStatute = (clause: string): boolean => clause.startsWith('§');

export function entry({ clause, reading }: Cited, words: Omit<Entry, keyof Cited>): Entry {
  return { clause, reading, ...words };
}

type PricedBy = 'month' | 'kwMonth' | 'ampMonth' | 'kW' | 'kWh' | 'MWh' | 'kVArh' | 'MVArh';

export function priceText({ t, f }: Words, price: string | undefined, per: PricedBy): string {
  if (price === undefined) return t('notGiven');
  return `${f.printed(price)}\u00a0€/${per === 'month' || per === 'kwMonth' || per === 'ampMonth' ? t(`per.${per}`) : per}`;
}
