import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { nextPageOfStranger, withNext } from '@/components/auth/next-page';
import { SignUpForm } from '@/components/auth/sign-up-form';
import { titled } from '@/components/shell/titled';
import type { PageProps } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('auth.signUp.title');

export default async function SignUpPage(props: PageProps): Promise<ReactNode> {
  const next = await nextPageOfStranger(props);
  const t = await getTranslations('auth.signUp');
  const other = { question: t('hasAccount'), label: t('signIn'), href: withNext('/sign-in', next) };
  return (
    <AuthCard title={t('title')} description={t('description')} other={other}>
      <SignUpForm next={next} />
    </AuthCard>
  );
}
