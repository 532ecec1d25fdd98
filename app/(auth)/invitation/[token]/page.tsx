import { MailX } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { AcceptForm, AcceptPointsForm } from '@/components/auth/accept-forms';
import { AuthCard } from '@/components/auth/auth-card';
import { withNext } from '@/components/auth/next-page';
import { SignOutButton } from '@/components/auth/sign-out-button';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { AREAS } from '@/lib/core/areas';
import { currentActor } from '@/lib/server/platform/http/private';
import { describeInvitation } from '@/lib/server/auth/invitations/accept';
import { listOthers } from '@/lib/server/account/organisation/team';

export const generateMetadata = titled('auth.invitation.title');

export default async function InvitationPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const [t, actor, invitation] = await Promise.all([
    getTranslations('auth'),
    currentActor(),
    describeInvitation(token),
  ]);
  const here = `/invitation/${token}`;
  const signIn = { question: t('signUp.hasAccount'), label: t('signUp.signIn'), href: withNext('/sign-in', here) };
  if (!invitation && actor) redirect(AREAS[actor.role]);
  if (!invitation || invitation.expired || (invitation.hasAccount && invitation.kind !== 'points'))
    return (
      <EmptyState
        as="h1"
        icon={<MailX />}
        title={t('invitation.gone')}
        action={<LinkButton href="/sign-in">{t('signIn.title')}</LinkButton>}
      >
        {t('refusal.invitation')}
      </EmptyState>
    );

  const { kind, host, email, hasAccount } = invitation;
  if (hasAccount && !actor) redirect(signIn.href);
  const heading = email
    ? { title: t('invitation.title'), description: t('invitation.description', { kind, host }) }
    : { title: t('invitation.firstTitle'), description: t('invitation.firstDescription') };
  return (
    <AuthCard {...heading} other={kind === 'points' && !actor ? signIn : undefined}>
      {!actor ? (
        <AcceptForm token={token} email={email} />
      ) : kind === 'points' && actor.role === 'customer' ? (
        <AcceptPointsForm token={token} email={actor.email} others={await listOthers(actor)} />
      ) : (
        <div className="space-y-4">
          <p>{t('invitation.signOutFirst', { email: actor.email })}</p>
          <SignOutButton label={t('signOut')} then={here} />
        </div>
      )}
    </AuthCard>
  );
}
