'use client';

import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { secondFactorAction, signInAction } from '@/app/(auth)/actions';
import { Button } from '@/components/ui/button';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { CodeField, EmailField, PasswordField } from './fields';
import { useEnter } from './use-enter';

function SecondFactorForm({ next, onBack }: { next: string | undefined; onBack: () => void }): ReactNode {
  const t = useTranslations('auth.signIn');
  const { values, bind } = useFields({ code: '' });
  const verify = useAction(secondFactorAction, { onSuccess: useEnter() });
  return (
    <Form action={verify} onSubmit={() => verify.run({ ...values, next })}>
      <CodeField hint={t('codeHint')} {...bind('code')} />
      <FormActions>
        <Button onClick={onBack}>{t('back')}</Button>
        <SubmitButton>{t('verify')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function SignInForm({ next }: { next: string | undefined }): ReactNode {
  const t = useTranslations('auth.signIn');
  const { values, bind } = useFields({ email: '', password: '' });
  const signIn = useAction(signInAction, { onSuccess: useEnter() });
  if (signIn.data && !signIn.data.goTo) return <SecondFactorForm next={next} onBack={signIn.reset} />;
  return (
    <Form action={signIn} onSubmit={() => signIn.run({ ...values, next })}>
      <EmailField {...bind('email')} />
      <PasswordField {...bind('password')} />
      <div className="flex flex-row-reverse flex-wrap items-center justify-between gap-3 pt-2">
        <SubmitButton>{t('title')}</SubmitButton>
        <Link href="/forgot-password" className="link text-sm">
          {t('forgot')}
        </Link>
      </div>
    </Form>
  );
}
