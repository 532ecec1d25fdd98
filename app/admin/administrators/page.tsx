import { getTranslations } from 'next-intl/server';
import { ManagedPeople } from '@/components/admin/managed-people';
import { InviteDialog } from '@/components/auth/invite-dialog';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { listAdministrators } from '@/lib/server/admin/people';
import { privatePage } from '@/lib/server/platform/http/private';
import { inviteAdministratorAction } from '../actions';

export const generateMetadata = titled('auth.nav.administrators');

export default privatePage('admin', async ({ actor }) => {
  const t = await getTranslations();
  const invite = (
    <InviteDialog
      label={t('admin.inviteAdministrator')}
      description={t('admin.inviteText')}
      action={inviteAdministratorAction}
      place={{}}
    />
  );
  return (
    <>
      <PageHeader title={t('auth.nav.administrators')} description={t('admin.may.admin')} actions={invite} />
      <ManagedPeople people={await listAdministrators()} selfId={actor.userId} />
    </>
  );
});
