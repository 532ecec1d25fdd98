'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { signUpAction } from '@/app/(auth)/actions';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { EmailField, NameField, NewPasswordField } from './fields';
import { useEnter } from './use-enter';

export function SignUpForm({ next }: { next: string | undefined }): ReactNode {
  const t = useTranslations('auth');
  const { values, bind } = useFields({ organisation: '', name: '', email: '', password: '' });
  const signUp = useAction(signUpAction, { onSuccess: useEnter() });
  return (
    <Form action={signUp} onSubmit={() => signUp.run({ ...values, next })}>
      <TextField label={t('field.organisation')} autoComplete="organization" {...bind('organisation')} />
      <NameField {...bind('name')} />
      <EmailField {...bind('email')} />
      <NewPasswordField {...bind('password')} />
      <FormActions>
        <SubmitButton>{t('signUp.submit')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
