import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import type { JobTrouble } from '@/lib/server/platform/jobs/backlog';

export async function JobTroubleAlert({ trouble }: { trouble: JobTrouble[] }): Promise<ReactNode> {
  if (trouble.length === 0) return null;
  const t = await getTranslations('admin.jobs');
  return (
    <Alert tone="warning" title={t('title')} className="mb-6">
      <ul>
        {trouble.map(({ kind, dead, failing }) => (
          <li key={kind}>
            {t('kind', { kind: kind.replaceAll('-', '_') })}:{' '}
            {[failing > 0 && t('failing', { count: failing }), dead > 0 && t('dead', { count: dead })]
              .filter(Boolean)
              .join(', ')}
          </li>
        ))}
      </ul>
      <p className="mt-2">{t('text')}</p>
    </Alert>
  );
}
