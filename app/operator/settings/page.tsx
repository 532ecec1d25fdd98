import { getTranslations } from 'next-intl/server';
import { PeopleCards } from '@/components/auth/people-cards';
import { BillsFromCard, NtHoursCard } from '@/components/operator/dated-settings';
import { DetailsCard } from '@/components/operator/settings-cards';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { listColleagues, loadSettings } from '@/lib/server/operator/settings';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('auth.nav.settings');

export default privatePage('staff', async ({ actor }) => {
  const t = await getTranslations();
  const [settings, people] = await Promise.all([loadSettings(actor), listColleagues(actor)]);
  return (
    <Messages namespaces={['compare']}>
      <PageHeader title={t('auth.nav.settings')} description={t('operator.settings.lead')} />
      <div className="space-y-6">
        <BillsFromCard {...settings} today={today()} />
        <DetailsCard {...settings} />
        <NtHoursCard {...settings} today={today()} />
        <section className="pt-2">
          <h2 className="text-base font-semibold">{t('operator.settings.people')}</h2>
          <p className="text-muted mt-1 mb-4 text-sm">{t('operator.settings.peopleText')}</p>
          <PeopleCards people={people} selfId={actor.userId} buttons={() => null} />
        </section>
      </div>
    </Messages>
  );
});
