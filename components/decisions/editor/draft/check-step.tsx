'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { useEditor } from '../form/context';
import { Findings } from './findings';
import { Trial } from './trial';

export function CheckStep({ id, revision }: { id: string; revision: number }): ReactNode {
  const t = useTranslations('decisions.editor.checks');
  const { errors, warnings } = useEditor();
  return (
    <div className="space-y-4">
      {errors.length + warnings.length === 0 && (
        <Alert tone="success" title={t('clean')}>
          {t('cleanText')}
        </Alert>
      )}
      {errors.length > 0 && (
        <Card title={t('errors', { count: errors.length })} description={t('errorsHint')}>
          <Findings findings={errors} tone="danger" />
        </Card>
      )}
      {warnings.length > 0 && (
        <Card title={t('warnings', { count: warnings.length })} description={t('warningsHint')}>
          <Findings findings={warnings} tone="warning" />
        </Card>
      )}
      <Trial id={id} revision={revision} />
    </div>
  );
}
