import { getTranslations } from 'next-intl/server';
import { InviteEmployee } from '@/components/admin/invite-employee';
import { ManagedPeople } from '@/components/admin/managed-people';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { loadOperator } from '@/lib/server/admin/operators';
import { privatePage } from '@/lib/server/platform/http/private';
import { workForAction } from '../../actions';

export const generateMetadata = titled('auth.area.staff');

export default privatePage('admin', async ({ actor, params }) => {
  const [t, { name, ico, address, ...people }] = await Promise.all([getTranslations('auth'), loadOperator(params.id)]);
  const [admin, works] = [await getTranslations('admin'), actor.worksFor === params.id];
  return (
    <>
      <PageHeader
        title={name}
        description={`IČO ${ico} · ${address}`}
        back={{ href: '/admin', label: t('nav.operators') }}
        actions={
          <>
            <ConfirmButton
              size="md"
              label={admin(works ? 'leave' : 'join')}
              question={admin(works ? 'leaveQuestion' : 'joinQuestion', { name })}
              description={works ? undefined : admin('joinText')}
              action={workForAction}
              input={{ operatorId: works ? null : params.id }}
            />
            <InviteEmployee operatorId={params.id} />
          </>
        }
      />
      <ManagedPeople people={people} selfId={actor.userId} />
    </>
  );
});
