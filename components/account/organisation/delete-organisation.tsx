'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { deleteOrganisationAction } from '@/app/account/settings/actions';
import { PasswordDialog } from '@/components/auth/password-dialog';
import { useEnter } from '@/components/auth/use-enter';
import { useAction } from '@/components/ui/use-action';

export function DeleteOrganisation(): ReactNode {
  const t = useTranslations('auth.settings');
  const enter = useEnter();
  const remove = useAction(deleteOrganisationAction, {
    success: t('deleted'),
    onSuccess: () => enter({ goTo: '/sign-in' }),
  });
  return <PasswordDialog danger label={t('delete')} description={t('deleteWarning')} action={remove} />;
}
