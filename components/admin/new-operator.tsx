'use client';

import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { createOperatorAction } from '@/app/admin/actions';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';

/** `isAlone`: no operator has any people yet, so the administrator is likely to run this one. */
export function NewOperator({ isAlone }: { isAlone: boolean }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { values, bind } = useFields({ name: '', ico: '', address: '', join: isAlone });
  const create = useAction(createOperatorAction, {
    onSuccess: ({ id }, { join }) => router.push(join ? '/operator' : `/admin/operators/${id}`),
  });
  const trigger = (
    <Button variant="primary" icon={<Plus />}>
      {t('admin.newOperator')}
    </Button>
  );
  return (
    <ConfirmDialog
      trigger={trigger}
      title={t('admin.newOperator')}
      description={t('admin.newOperatorText')}
      confirmLabel={t('admin.create')}
      action={create}
      input={values}
    >
      <TextField label={t('admin.name')} {...bind('name')} />
      <TextField label="IČO" inputMode="numeric" {...bind('ico')} />
      <TextField label={t('auth.field.address')} {...bind('address')} />
      <Checkbox label={t('admin.join')} hint={t('admin.joinText')} {...bind('join')} />
    </ConfirmDialog>
  );
}
