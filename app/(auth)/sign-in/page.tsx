import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { nextPageOfStranger, withNext } from '@/components/auth/next-page';
import { SignInForm } from '@/components/auth/sign-in-form';
import { titled } from '@/components/shell/titled';
import type { PageProps } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('auth.signIn.title');

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  const next = await nextPageOfStranger(props);
  const t = await getTranslations('auth.signIn');
  const other = { question: t('noAccount'), label: t('signUp'), href: withNext('/sign-up', next) };
  return (
    <AuthCard title={t('title')} description={t('description')} other={other}>
      <SignInForm next={next} />
    </AuthCard>
  );
}
