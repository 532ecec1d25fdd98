import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';

export default function HomePage(): ReactNode {
  const t = useTranslations('common');
  return (
    <PageHeader
      title={t('tagline')}
      description={t('about')}
      actions={
        <LinkButton href="/compare" variant="primary" icon={<ArrowRight />}>
          {t('nav.compare')}
        </LinkButton>
      }
    />
  );
}
