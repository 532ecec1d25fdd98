import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { inviteCustomerAction } from '@/app/operator/customers/actions';
import { endLinkAction } from '@/app/operator/points/actions';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { InviteDialog } from '@/components/auth/invite-dialog';
import { RevokeButton } from '@/components/auth/revoke-button';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import type { Invitee } from '@/lib/server/auth/invitations/list-people';
import type { PointView } from '@/lib/server/operator/points';
import { Named } from './named';

interface Invited {
  customer: PointView['customer'];
}

function Invite({ customer: { id, email } }: Invited): ReactNode {
  const t = useTranslations('operator.link');
  return (
    <InviteDialog
      label={t('invite')}
      description={t('inviteText')}
      action={inviteCustomerAction}
      place={{ customerId: id }}
      email={email ?? ''}
    />
  );
}

interface CustomerAccessProps extends Invited {
  points: number;
  unlinked: number;
  invitees: Invitee[];
}

export function CustomerAccess({ customer, points, unlinked, invitees }: CustomerAccessProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const state = points === 0 ? 'noPoints' : unlinked === 0 ? 'all' : unlinked === points ? 'none' : 'some';
  const now = new Date();
  return (
    <Card title={t('operator.link.title')}>
      <div className="space-y-4 text-sm">
        <p className="leading-6">{t(`operator.link.${state}`, { linked: points - unlinked, points })}</p>
        {invitees.map(({ id, email, expiresAt }) => (
          <div key={id} className="bg-canvas flex items-center justify-between gap-3 rounded-xl border px-4 py-3">
            <div className="min-w-0 wrap-anywhere">
              <Named
                name={email}
                below={t(expiresAt > now ? 'operator.link.invited' : 'operator.link.expired', {
                  at: f.instant(expiresAt),
                })}
              />
            </div>
            <RevokeButton id={id} email={email} />
          </div>
        ))}
        {unlinked > 0 && <Invite customer={customer} />}
      </div>
    </Card>
  );
}

export function PointAccess({ point: { id, link, customer } }: { point: PointView }): ReactNode {
  const t = useTranslations('operator.link');
  const f = useFormats();
  return (
    <Card title={t('title')}>
      <p className="mb-4 text-sm leading-6">
        {link ? t('linkedTo', { name: link.organisation }) : t('pointNotLinked')}
        {link?.since && <span className="text-muted block">{t('since', { at: f.instant(link.since) })}</span>}
      </p>
      {link ? (
        <ConfirmButton
          danger
          label={t('unlink')}
          question={t('unlinkQuestion', { name: link.organisation })}
          description={t('unlinkText')}
          action={endLinkAction}
          input={{ id }}
        />
      ) : (
        <Invite customer={customer} />
      )}
    </Card>
  );
}
