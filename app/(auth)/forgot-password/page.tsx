import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { RequestResetForm } from '@/components/auth/reset-forms';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('auth.reset.title');

export default function ForgotPasswordPage(): ReactNode {
  const t = useTranslations('auth');
  const other = { question: t('reset.remembered'), label: t('signUp.signIn'), href: '/sign-in' };
  return (
    <AuthCard title={t('reset.title')} description={t('reset.description')} other={other}>
      <RequestResetForm />
    </AuthCard>
  );
}
