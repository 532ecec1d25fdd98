import { getTranslations } from 'next-intl/server';
import { Area } from '@/components/auth/area';
import { NameForm, PasswordForm } from '@/components/profile/profile-forms';
import { Sessions } from '@/components/profile/sessions';
import { TwoFactorCard } from '@/components/profile/two-factor-card';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { ROLES } from '@/lib/core/areas';
import { currentSession, privatePage } from '@/lib/server/platform/http/private';
import { loadProfile } from '@/lib/server/profile/load-profile';

export const generateMetadata = titled('auth.profile.title');

export default privatePage(ROLES, async ({ actor }) => {
  const [t, profile, session] = await Promise.all([
    getTranslations('auth.profile'),
    loadProfile(actor),
    currentSession(),
  ]);
  return (
    <Area>
      <Messages namespaces={['auth']}>
        <PageHeader title={t('title')} description={t('description')} />
        <div className="space-y-6">
          <Card title={t('you')}>
            <NameForm name={actor.name} email={actor.email} />
          </Card>
          <Card title={t('password')} description={t('passwordText')}>
            <PasswordForm />
          </Card>
          <TwoFactorCard enabled={profile.twoFactorEnabled} />
          <Sessions sessions={profile.sessions} currentId={session?.sessionId} />
        </div>
      </Messages>
    </Area>
  );
});
