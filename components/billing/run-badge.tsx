import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { RunSummary } from '@/lib/server/billing/load-run';

export function RunBadge({ run: { preview, finishedAt } }: { run: RunSummary }): ReactNode {
  const t = useTranslations('billing.runs.state');
  if (preview) return <Badge>{t('preview')}</Badge>;
  return finishedAt ? <Badge tone="success">{t('finished')}</Badge> : <Badge tone="accent">{t('running')}</Badge>;
}
