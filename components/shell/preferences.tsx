'use client';

import { SunMoon } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useTransition, type ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';

const YEAR_SECONDS = 31_536_000;

function remember(name: string, value: string | undefined): void {
  document.cookie = `${name}=${value ?? ''}; path=/; samesite=lax; max-age=${value ? YEAR_SECONDS : 0}`;
}

/** Choosing the system's own theme drops the override, so the page follows the system again. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  if (next === system) delete dataset.theme;
  else dataset.theme = next;
  remember('theme', dataset.theme);
}

export function Preferences(): ReactNode {
  const t = useTranslations('common');
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const other = useLocale() === 'sk' ? { locale: 'en', name: 'English' } : { locale: 'sk', name: 'Slovensky' };
  const switchLanguage = (): void => {
    remember('locale', other.locale);
    startTransition(() => router.refresh());
  };
  return (
    <div className="flex items-center print:hidden">
      <Button variant="ghost" size="sm" lang={other.locale} pending={pending} onClick={switchLanguage}>
        {other.name}
      </Button>
      <IconButton label={t('switchTheme')} icon={<SunMoon />} onClick={switchTheme} />
    </div>
  );
}
