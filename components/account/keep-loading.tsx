'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect, useTransition, type ReactNode } from 'react';
import { Progress } from '@/components/ui/progress';

const PAUSE_MS = 100;

/** Asks for the page again until every point is priced. Each answer prices some more. */
export function KeepLoading({ done, count }: { done: number; count: number }): ReactNode {
  const t = useTranslations('account.portfolio');
  const router = useRouter();
  const [loading, startTransition] = useTransition();
  useEffect(() => {
    if (loading) return;
    const timer = setTimeout(() => startTransition(() => router.refresh()), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [loading, router]);
  return <Progress label={t('working', { done, count })} value={done} max={count} />;
}
