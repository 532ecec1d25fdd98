import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Day } from '@/lib/core/calendar';

export function ValidityBadge({ validFrom, validTo, today }: { validFrom: Day; validTo: Day; today: Day }): ReactNode {
  const t = useTranslations('decisions.status');
  if (today > validTo) return <Badge>{t('expired')}</Badge>;
  return today < validFrom ? (
    <Badge tone="accent">{t('upcoming')}</Badge>
  ) : (
    <Badge tone="success">{t('inForce')}</Badge>
  );
}
