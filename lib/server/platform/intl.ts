import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { isLocale, negotiateLocale, type Locale as AppLocale } from '@/lib/i18n/locale';
import type { Catalog } from '@/lib/i18n/message';
import { CATALOGS } from '@/lib/i18n/say';

declare module 'next-intl' {
  interface AppConfig {
    Locale: AppLocale;
    Messages: Catalog;
  }
}

export default getRequestConfig(async () => {
  const chosen = (await cookies()).get('locale')?.value;
  const locale = isLocale(chosen) ? chosen : negotiateLocale((await headers()).get('accept-language'));
  return { locale, messages: CATALOGS[locale], timeZone: 'Europe/Bratislava' };
});
