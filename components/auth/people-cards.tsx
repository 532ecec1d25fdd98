import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Invitee, People, Person } from '@/lib/server/auth/invitations/list-people';
import { RevokeButton } from './revoke-button';

interface PeopleCardsProps {
  people: People;
  selfId: string;
  buttons: (person: Person) => ReactNode;
  empty?: ReactNode;
}

function Invitees({ invitees }: { invitees: Invitee[] }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const now = new Date();
  const revoke = ({ id, email }: Invitee): ReactNode => (
    <div className="flex justify-end">
      <RevokeButton id={id} email={email} />
    </div>
  );
  return (
    <Card flush title={t('auth.people.invited')}>
      <Table
        stack
        caption={t('auth.people.invited')}
        rows={invitees}
        rowKey={({ id }) => id}
        columns={[
          { header: t('auth.field.email'), cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
          {
            header: t('auth.people.role'),
            cell: ({ role }) => t(`auth.role.${role === 'customer' ? 'member' : role}`),
          },
          {
            header: t('auth.people.validUntil'),
            cell: ({ expiresAt }) =>
              expiresAt > now ? f.instant(expiresAt) : <Badge tone="warning">{t('auth.people.expired')}</Badge>,
          },
          { header: t('common.actions'), hideHeader: true, cell: revoke },
        ]}
      />
    </Card>
  );
}

/** The users of one organisation, one operator or the administration, and who has been invited there. */
export function PeopleCards({ people, selfId, buttons, empty }: PeopleCardsProps): ReactNode {
  const t = useTranslations();
  const who = ({ id, name, email, disabledAt }: Person): ReactNode => (
    <div className="wrap-anywhere">
      <span className="font-medium">{name}</span> {id === selfId && <Badge>{t('auth.people.you')}</Badge>}
      {disabledAt && <Badge tone="warning">{t('auth.people.disabled')}</Badge>}
      <div className="text-muted">{email}</div>
    </div>
  );
  return (
    <div className="space-y-6">
      <Card flush>
        <Table
          stack
          caption={t('auth.people.caption')}
          rows={people.users}
          rowKey={({ id }) => id}
          empty={empty}
          columns={[
            { header: t('auth.people.name'), cell: who },
            {
              header: t('auth.people.role'),
              cell: ({ role, isOwner }) => t(`auth.role.${role !== 'customer' ? role : isOwner ? 'owner' : 'member'}`),
            },
            {
              header: t('auth.twoFactor.title'),
              cell: ({ twoFactorEnabled }) => t(twoFactorEnabled ? 'auth.twoFactor.on' : 'auth.twoFactor.off'),
            },
            {
              header: t('common.actions'),
              hideHeader: true,
              cell: (person) => <div className="flex flex-1 flex-wrap justify-end gap-2">{buttons(person)}</div>,
            },
          ]}
        />
      </Card>
      {people.invitees.length > 0 && <Invitees invitees={people.invitees} />}
    </div>
  );
}
