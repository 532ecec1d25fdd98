'use client';

import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { sendBillAction, sendUnsentAction } from '@/app/operator/bills/actions';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Form, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import type { Selection } from '@/lib/server/billing/delivery/selection';

export function SendButton({ id, number, again }: { id: string; number: string; again: boolean }): ReactNode {
  const t = useTranslations('billing.invoice.delivery');
  const send = useAction(sendBillAction, { success: t('queuedOne', { number }), refresh: true });
  const label = t(again ? 'sendAgain' : 'send');
  return (
    <Form action={send} onSubmit={() => send.run({ id })} className="space-y-2">
      <SubmitButton variant="secondary" size="sm" aria-label={`${label}: ${number}`}>
        {label}
      </SubmitButton>
    </Form>
  );
}

export function SendUnsentButton({ selection, count }: { selection: Selection; count: number }): ReactNode {
  const t = useTranslations('billing.invoice.delivery');
  const send = useAction(sendUnsentAction, { refresh: true });
  return (
    <ConfirmDialog
      trigger={
        <Button size="sm" icon={<Send />}>
          {t('sendUnsent', { count })}
        </Button>
      }
      title={t('sendUnsent', { count })}
      description={t('sendUnsentText')}
      confirmLabel={t('send')}
      action={send}
      input={selection}
    />
  );
}
