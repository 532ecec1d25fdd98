'use client';

import { useQuery } from '@tanstack/react-query';
import { DatabaseZap, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

const POLL_MS = 3000;

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const t = useTranslations('common');
  // In production the error is only a digest, so its cause has to be asked for.
  const { data: status } = useQuery({
    queryKey: ['health'],
    queryFn: async () => (await fetch('/api/health')).status,
    refetchInterval: ({ state }) => state.data !== 200 && POLL_MS,
    gcTime: 0,
  });
  const [down, setDown] = useState(false);
  if (status === 503 && !down) setDown(true);
  useEffect(() => {
    if (down && status === 200) location.reload();
  }, [down, status]);

  return (
    <EmptyState
      as="h1"
      icon={down ? <DatabaseZap /> : <TriangleAlert />}
      title={t(down ? 'error.databaseTitle' : 'error.title')}
      action={<Button onClick={() => location.reload()}>{t('retry')}</Button>}
    >
      {t(down ? 'error.databaseText' : 'error.text')}{' '}
      {!down && error.digest && t('error.reference', { digest: error.digest })}
    </EmptyState>
  );
}
