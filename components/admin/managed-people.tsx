import { Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { resetTwoFactorAction, setEnabledAction, setRoleAction } from '@/app/admin/actions';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { PeopleCards } from '@/components/auth/people-cards';
import { EmptyState } from '@/components/ui/empty-state';
import type { People, Person } from '@/lib/server/auth/invitations/list-people';

function Buttons({ id, name, role, disabledAt, twoFactorEnabled }: Person): ReactNode {
  const t = useTranslations('admin');
  const otherRole = role === 'staff' ? 'support' : 'staff';
  if (disabledAt)
    return (
      <ConfirmButton
        label={t('enable')}
        question={t('enableQuestion', { name })}
        action={setEnabledAction}
        input={{ id, enabled: true }}
      />
    );
  return (
    <>
      {twoFactorEnabled && (
        <ConfirmButton
          label={t('resetTwoFactor')}
          question={t('resetQuestion', { name })}
          description={t('resetText')}
          action={resetTwoFactorAction}
          input={{ id }}
        />
      )}
      {role !== 'admin' && (
        <ConfirmButton
          label={t('changeRole')}
          question={t('roleQuestion', { name, role: otherRole })}
          description={t(`may.${otherRole}`)}
          action={setRoleAction}
          input={{ id, role: otherRole }}
        />
      )}
      <ConfirmButton
        danger
        label={t('disable')}
        question={t('disableQuestion', { name })}
        description={t('disableText')}
        action={setEnabledAction}
        input={{ id, enabled: false }}
      />
    </>
  );
}

export function ManagedPeople({ people, selfId }: { people: People; selfId: string }): ReactNode {
  const t = useTranslations('admin');
  return (
    <PeopleCards
      people={people}
      selfId={selfId}
      buttons={(person) => person.id !== selfId && <Buttons {...person} />}
      empty={
        <EmptyState icon={<Users />} title={t('noPeople')}>
          {t('noPeopleText')}
        </EmptyState>
      }
    />
  );
}
