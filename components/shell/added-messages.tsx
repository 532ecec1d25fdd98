'use client';

import { NextIntlClientProvider, useLocale, useMessages } from 'next-intl';
import { useMemo, type ReactNode } from 'react';

export type Part = [area: string, messages: Record<string, unknown>];

export function AddedMessages({ parts, children }: { parts: Part[]; children: ReactNode }): ReactNode {
  const inherited = useMessages();
  const merged = useMemo(() => {
    const areas: Record<string, Part[1]> = { ...inherited };
    for (const [area, messages] of parts) areas[area] = { ...areas[area], ...messages };
    return areas;
  }, [inherited, parts]);
  return (
    <NextIntlClientProvider locale={useLocale()} messages={merged}>
      {children}
    </NextIntlClientProvider>
  );
}
