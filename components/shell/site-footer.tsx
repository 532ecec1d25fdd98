import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

export function SiteFooter(): ReactNode {
  const t = useTranslations('common');
  return (
    <footer className="mt-8 border-t print:mt-0">
      <p className="page-width text-muted py-6 text-xs leading-5">{t('footer')}</p>
    </footer>
  );
}
