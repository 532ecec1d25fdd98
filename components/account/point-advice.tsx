'use client';

import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AdvicePanel } from '@/components/advice/advice-panel';
import { LinkButton } from '@/components/ui/button';
import type { Contract } from '@/lib/points/contracts';
import type { PricingRequest } from '@/lib/pricing/request';
import { requestHref } from './request-href';

interface PointAdviceProps {
  id: string;
  request: PricingRequest;
  history: Contract[];
}

/** The advice, with each step a click away from its request. */
export function PointAdvice({ id, request, history }: PointAdviceProps): ReactNode {
  const t = useTranslations('account.advice');
  return (
    <AdvicePanel
      request={request}
      history={history}
      stepAction={(step) => (
        <LinkButton size="sm" variant="primary" icon={<Send />} href={requestHref(id, step)}>
          {t('request')}
        </LinkButton>
      )}
    />
  );
}
