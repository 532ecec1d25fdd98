import type { Metadata, Viewport } from 'next';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getMessages, getTranslations } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import type { ReactNode } from 'react';
import { QueryProvider } from '@/components/shell/query-provider';
import { SiteFooter } from '@/components/shell/site-footer';
import { SiteHeader } from '@/components/shell/site-header';
import { EarlyInput } from '@/components/ui/early-input/early-input';
import { holdInput } from '@/components/ui/early-input/hold';
import { RestoredInput } from '@/components/ui/early-input/reload';
import { Toaster } from '@/components/ui/toast';
import { settings } from '@/lib/server/platform/settings';
import './globals.css';

export const viewport: Viewport = {
  themeColor: [
    { media: '(prefers-color-scheme: light)', color: '#ffffff' },
    { media: '(prefers-color-scheme: dark)', color: '#151e21' },
  ],
};

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('common');
  const title = `Sadzobník · ${t('tagline')}`;
  return {
    metadataBase: new URL(settings().publicUrl),
    title: { default: title, template: '%s · Sadzobník' },
    description: t('about'),
    manifest: '/manifest.webmanifest',
    icons: {
      icon: [
        { url: '/favicon.ico', sizes: '32x32' },
        { url: '/icon.svg', type: 'image/svg+xml' },
      ],
      apple: '/apple-touch-icon.png',
    },
    // The title and the description of a preview follow those of its page.
    openGraph: {
      type: 'website',
      siteName: 'Sadzobník',
      images: { url: '/link-preview.png', width: 1200, height: 630, alt: title },
    },
    twitter: { card: 'summary_large_image' },
  };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [locale, { common }, jar] = await Promise.all([getLocale(), getMessages(), cookies()]);
  const theme = ['light', 'dark'].find((name) => name === jar.get('theme')?.value);
  const nonce = /'nonce-(.+?)'/.exec((await headers()).get('content-security-policy') ?? '')?.[1];
  return (
    <html lang={locale} data-theme={theme}>
      <head>
        <EarlyInput script={String(holdInput)} nonce={nonce} />
      </head>
      <body className="flex min-h-dvh flex-col print:block">
        <NextIntlClientProvider messages={{ common }}>
          <QueryProvider>
            <SiteHeader />
            <main id="main" tabIndex={-1} className="page-width flex-1 py-8 outline-none sm:py-10 print:py-4">
              <RestoredInput />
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
