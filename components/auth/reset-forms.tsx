'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { requestResetAction, resetPasswordAction } from '@/app/(auth)/actions';
import { Alert } from '@/components/ui/alert';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { EmailField, NewPasswordField } from './fields';

export function RequestResetForm(): ReactNode {
  const t = useTranslations('auth.reset');
  const { values, bind } = useFields({ email: '' });
  const [sent, setSent] = useState<{ email: string; mailed: boolean }>();
  const request = useAction(requestResetAction, { onSuccess: ({ mailed }, { email }) => setSent({ email, mailed }) });
  return (
    <Form action={request} onSubmit={() => request.run(values)}>
      {sent && (
        <Alert tone={sent.mailed ? 'success' : 'warning'}>
          {t(sent.mailed ? 'sent' : 'notMailed', { email: sent.email })}
        </Alert>
      )}
      <EmailField {...bind('email')} />
      <FormActions>
        <SubmitButton>{t('send')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function NewPasswordForm({ token }: { token: string }): ReactNode {
  const t = useTranslations('auth');
  const router = useRouter();
  const { values, bind } = useFields({ password: '' });
  const reset = useAction(resetPasswordAction, {
    success: t('reset.done'),
    onSuccess: () => router.replace('/sign-in'),
  });
  return (
    <Form action={reset} onSubmit={() => reset.run({ ...values, token })}>
      <NewPasswordField label={t('field.newPassword')} {...bind('password')} />
      <FormActions>
        <SubmitButton>{t('reset.save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
