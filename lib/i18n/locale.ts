export const LOCALES = ['sk', 'en'] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = 'sk';

export function isLocale(value: unknown): value is Locale {
  return LOCALES.some((locale) => locale === value);
}

/** The language that an `Accept-Language` header prefers. Czech readers get Slovak. */
export function negotiateLocale(header: string | null | undefined): Locale {
  const ranked = (header ?? '')
    .split(',')
    .map((entry) => ({
      language: entry
        .trim()
        .toLowerCase()
        .split(/[-;\s]/)[0],
      weight: Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ language }) => (language === 'cs' ? 'sk' : language));
  return ranked.find(isLocale) ?? DEFAULT_LOCALE;
}
