'use client';

import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AdvicePanel } from '@/components/advice/advice-panel';
import { LinkButton } from '@/components/ui/button';
import type { AdviceRequest } from '@/lib/advice/request';
import { requestHref } from './request-href';

interface PointAdviceProps {
  /** The point to file requests for; absent where it has no operator here. */
  id: string | undefined;
  request: AdviceRequest;
}

/** The advice, with each step a click away from its request. */
export function PointAdvice({ id, request }: PointAdviceProps): ReactNode {
  const t = useTranslations('account.advice');
  return (
    <AdvicePanel
      request={request}
      stepAction={(step) =>
        id && (
          <LinkButton size="sm" variant="primary" icon={<Send />} href={requestHref(id, step)}>
            {t('request')}
          </LinkButton>
        )
      }
    />
  );
}
