import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Thread } from '@/lib/server/support/read-case';

const TONES = { open: 'warning', answered: 'success', closed: 'neutral' } as const;

export function CaseStatus({ status, asked = true }: { status: Thread['status']; asked?: boolean }): ReactNode {
  const t = useTranslations('support.status');
  return <Badge tone={TONES[status]}>{t(status === 'open' && asked ? 'waiting' : status)}</Badge>;
}
