'use client';

import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const t = useTranslations('common');
  return (
    <EmptyState
      as="h1"
      icon={<TriangleAlert />}
      title={t('error.title')}
      action={<Button onClick={() => location.reload()}>{t('retry')}</Button>}
    >
      {t('error.text')} {error.digest && t('error.reference', { digest: error.digest })}
    </EmptyState>
  );
}
