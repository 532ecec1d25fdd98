import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { InviteDialog } from '@/components/auth/invite-dialog';
import { PeopleCards } from '@/components/auth/people-cards';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import type { Person } from '@/lib/server/auth/invitations/list-people';
import { listTeam } from '@/lib/server/account/organisation/team';
import { inviteColleagueAction, removeMemberAction, setOwnerAction } from './actions';

export const generateMetadata = titled('auth.nav.team');

export default privatePage('customer', async ({ actor }) => {
  const [t, people] = await Promise.all([getTranslations('auth'), listTeam(actor)]);
  const buttons = ({ id, name, isOwner }: Person): ReactNode =>
    actor.isOwner &&
    id !== actor.userId && (
      <>
        <ConfirmButton
          label={t(isOwner ? 'team.makeMember' : 'team.makeOwner')}
          question={t('team.roleQuestion', { name })}
          description={t('team.owners')}
          action={setOwnerAction}
          input={{ id, isOwner: !isOwner }}
        />
        <ConfirmButton
          danger
          label={t('team.remove')}
          question={t('team.removeQuestion', { name })}
          description={t('team.removeText')}
          action={removeMemberAction}
          input={{ id }}
        />
      </>
    );
  const invite = (
    <InviteDialog
      label={t('team.invite')}
      description={t('team.inviteText')}
      action={inviteColleagueAction}
      place={{}}
    />
  );
  return (
    <Messages namespaces={['auth']}>
      <PageHeader title={t('nav.team')} description={t('team.description')} actions={invite} />
      <PeopleCards people={people} selfId={actor.userId} buttons={buttons} />
    </Messages>
  );
});
