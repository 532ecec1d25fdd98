import { Download } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { DeleteOrganisation } from '@/components/account/organisation/delete-organisation';
import { DetailsForm } from '@/components/account/organisation/details-form';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadDetails } from '@/lib/server/account/organisation/details';
import { removeMemberAction } from '../team/actions';

export const generateMetadata = titled('auth.nav.settings');

function Choice({ title, text, children }: { title: string; text: string; children: ReactNode }): ReactNode {
  return (
    <li className="flex items-center justify-between gap-x-8 gap-y-3 py-4 first:pt-0 last:pb-0 max-sm:flex-wrap">
      <div className="max-w-xl">
        <h3 className="font-medium">{title}</h3>
        <p className="text-muted mt-0.5 text-sm">{text}</p>
      </div>
      {children}
    </li>
  );
}

export default privatePage('customer', async ({ actor }) => {
  const [t, details] = await Promise.all([getTranslations('auth'), loadDetails(actor)]);
  return (
    <Messages namespaces={['auth']}>
      <PageHeader title={t('nav.settings')} />
      <div className="space-y-6">
        <Card title={t('settings.organisation')} description={t('settings.organisationText')}>
          <DetailsForm details={details} />
        </Card>
        <Card title={t('settings.data')}>
          <ul className="divide-y">
            <Choice title={t('profile.title')} text={t('profile.description')}>
              <LinkButton href="/profile">{t('settings.openProfile')}</LinkButton>
            </Choice>
            <Choice title={t('nav.audit')} text={t('settings.activityText')}>
              <LinkButton href="/account/settings/activity">{t('settings.openActivity')}</LinkButton>
            </Choice>
            <Choice title={t('settings.exportTitle')} text={t('settings.exportText')}>
              <LinkButton download href="/api/account/export" icon={<Download />}>
                {t('settings.export')}
              </LinkButton>
            </Choice>
            <Choice title={t('settings.leaveTitle')} text={t('settings.leaveText')}>
              <ConfirmButton
                danger
                size="md"
                label={t('settings.leave')}
                question={t('settings.leaveQuestion')}
                description={t('settings.leaveText')}
                action={removeMemberAction}
                input={{ id: actor.userId }}
              />
            </Choice>
            {actor.isOwner && (
              <Choice title={t('settings.deleteTitle')} text={t('settings.deleteText')}>
                <DeleteOrganisation />
              </Choice>
            )}
          </ul>
        </Card>
      </div>
    </Messages>
  );
});
