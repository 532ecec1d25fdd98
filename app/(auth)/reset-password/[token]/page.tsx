import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { NewPasswordForm } from '@/components/auth/reset-forms';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('auth.reset.newTitle');

export default async function ResetPasswordPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const [t, { token }] = await Promise.all([getTranslations('auth.reset'), params]);
  const other = { question: t('expired'), label: t('askAgain'), href: '/forgot-password' };
  return (
    <AuthCard title={t('newTitle')} description={t('newDescription')} other={other}>
      <NewPasswordForm token={token} />
    </AuthCard>
  );
}
