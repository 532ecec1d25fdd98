'use client';

import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import type { ActionResult } from '@/lib/core/action-result';

interface DeleteButtonProps {
  of: 'customers' | 'points';
  id: string;
  name: string;
  /** In place of the usual warning. */
  text?: string;
  action: (input: { id: string }) => Promise<ActionResult<unknown>>;
}

/** Deletes the record that the page is about, and goes to its list. */
export function DeleteButton({ of, id, name, text, action }: DeleteButtonProps): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const remove = useAction(action, {
    success: t('operator.list.deleted', { name }),
    onSuccess: () => router.replace(`/operator/${of}`),
  });
  const trigger = (
    <Button variant="ghost" size="sm" icon={<Trash2 />}>
      {t(`operator.${of}.delete`)}
    </Button>
  );
  return (
    <ConfirmDialog
      danger
      trigger={trigger}
      title={t('operator.list.deleteQuestion', { name })}
      description={text ?? t(`operator.${of}.deleteText`)}
      confirmLabel={t('common.delete')}
      action={remove}
      input={{ id }}
    />
  );
}
