'use client';

import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { createOperatorAction } from '@/app/admin/actions';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';

export function NewOperator(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { values, bind } = useFields({ name: '', ico: '', address: '' });
  const create = useAction(createOperatorAction, { onSuccess: ({ id }) => router.push(`/admin/operators/${id}`) });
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
    </ConfirmDialog>
  );
}
