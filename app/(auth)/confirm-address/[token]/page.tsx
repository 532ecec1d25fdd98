import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { ConfirmAddressForm } from '@/components/auth/confirm-address';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('auth.confirm.title');

/** It takes a press of the button, since mail filters open links. */
export default async function ConfirmAddressPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const [t, { token }] = await Promise.all([getTranslations('auth.confirm'), params]);
  return (
    <AuthCard title={t('title')} description={t('description')}>
      <ConfirmAddressForm token={token} />
    </AuthCard>
  );
}
