'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { correctParticularsAction } from '@/app/operator/bills/actions';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import { ChangedParticulars } from './changed-particulars';
import { STAFF_BILLS } from './staff-links';

/** Offers a linked document where the records now name a party otherwise than the bill does. */
export function AmendCard({ id, changes }: { id: string } & ComponentProps<typeof ChangedParticulars>): ReactNode {
  const t = useTranslations('billing.invoice.amend');
  const router = useRouter();
  const correct = useAction(correctParticularsAction, {
    onSuccess: (bill) => router.push(`${STAFF_BILLS}/${bill.id}`),
  });
  const dialog = (
    <ConfirmDialog
      trigger={<Button size="sm">{t('button')}</Button>}
      title={t('confirmTitle')}
      description={t('confirmText')}
      confirmLabel={t('confirm')}
      action={correct}
      input={{ id }}
    />
  );
  return (
    <Card flush title={t('title')} description={t('text')} actions={dialog} className="print:hidden">
      <ChangedParticulars changes={changes} />
    </Card>
  );
}
