import type { Metadata } from 'next';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getMessages, getTranslations } from 'next-intl/server';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { QueryProvider } from '@/components/shell/query-provider';
import { SiteFooter } from '@/components/shell/site-footer';
import { SiteHeader } from '@/components/shell/site-header';
import { Toaster } from '@/components/ui/toast';
import './globals.css';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('common');
  return { title: { default: `Sadzobník · ${t('tagline')}`, template: '%s · Sadzobník' }, description: t('about') };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [locale, { common }, jar] = await Promise.all([getLocale(), getMessages(), cookies()]);
  const theme = ['light', 'dark'].find((name) => name === jar.get('theme')?.value);
  return (
    <html lang={locale} data-theme={theme}>
      <body className="flex min-h-dvh flex-col print:block">
        <NextIntlClientProvider messages={{ common }}>
          <QueryProvider>
            <SiteHeader />
            <main id="main" tabIndex={-1} className="page-width flex-1 py-8 outline-none sm:py-10 print:py-4">
              {children}
            </main>
            <SiteFooter />
            <Toaster />
          </QueryProvider>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
