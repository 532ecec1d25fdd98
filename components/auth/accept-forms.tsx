'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { acceptInvitationAction, acceptPointsAction } from '@/app/(auth)/actions';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { EmailField, NameField, NewPasswordField } from './fields';
import { useEnter } from './use-enter';

export function AcceptForm({ token, email }: { token: string; email: string | null }): ReactNode {
  const t = useTranslations('auth');
  const { values, bind } = useFields({ name: '', email: email ?? '', password: '' });
  const accept = useAction(acceptInvitationAction, { onSuccess: useEnter() });
  return (
    <Form action={accept} onSubmit={() => accept.run({ ...values, token })}>
      <NameField {...bind('name')} />
      <EmailField readOnly={email !== null} {...bind('email')} />
      <NewPasswordField {...bind('password')} />
      <FormActions>
        <SubmitButton>{t('signUp.submit')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

/** Anyone can open an account under any address, so its true holder is shown who else is in it. */
export function AcceptPointsForm({
  token,
  email,
  others,
}: {
  token: string;
  email: string;
  others: string[];
}): ReactNode {
  const t = useTranslations('auth.invitation');
  const accept = useAction(acceptPointsAction, { onSuccess: useEnter() });
  return (
    <Form action={accept} onSubmit={() => accept.run({ token })}>
      <p>{t('addTo', { email })}</p>
      {others.length > 0 && <p className="break-words">{t('others', { emails: others.join(', ') })}</p>}
      <FormActions>
        <SubmitButton>{t('add')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
