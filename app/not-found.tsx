import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function NotFound(): ReactNode {
  const t = useTranslations('common.notFound');
  return (
    <EmptyState as="h1" icon={<SearchX />} title={t('title')} action={<LinkButton href="/">{t('home')}</LinkButton>}>
      {t('text')}
    </EmptyState>
  );
}
