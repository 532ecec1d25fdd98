import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { revokeInvitationAction } from '@/app/(auth)/actions';
import type { Invitee } from '@/lib/server/auth/invitations/list-people';
import { ConfirmButton } from './confirm-button';

export function RevokeButton({ id, email }: Pick<Invitee, 'id' | 'email'>): ReactNode {
  const t = useTranslations('auth.people');
  return (
    <ConfirmButton
      danger
      label={t('revoke')}
      question={t('revokeQuestion', { email: email ?? '' })}
      action={revokeInvitationAction}
      input={{ id }}
    />
  );
}
