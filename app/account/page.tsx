import { Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { Alerts, CostByMonth, PricingProgress, Savings, Totals } from '@/components/account/portfolio';
import { RequestsTable } from '@/components/account/request-tables';
import { WatchSwitch } from '@/components/account/watch-switch';
import { Welcome } from '@/components/account/welcome';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { listRequests } from '@/lib/server/account/list-requests';
import { loadPortfolio } from '@/lib/server/account/load-portfolio';
import { watchesPlans } from '@/lib/server/account/watch-plans';

export const generateMetadata = titled('account.portfolio.title');

const SHOWN_REQUESTS = 5;

export default privatePage('customer', async ({ actor, locale }) => {
  const points = worded(locale, await loadPortfolio(actor));
  if (points.length === 0)
    return (
      <Messages namespaces={['account', 'points']}>
        <Welcome />
      </Messages>
    );
  const t = await getTranslations('account');
  const waiting = (await listRequests(actor, undefined, { status: 'pending' })).rows.slice(0, SHOWN_REQUESTS);
  const add = (
    <LinkButton icon={<Plus />} href="/account/points/new">
      {t('points.add')}
    </LinkButton>
  );
  const all = (
    <LinkButton size="sm" href="/account/requests">
      {t('portfolio.allRequests')}
    </LinkButton>
  );
  return (
    <Messages namespaces={['account', 'points']}>
      <PageHeader
        title={t('portfolio.title')}
        description={t('portfolio.text', { count: points.length })}
        actions={add}
      />
      <div className="space-y-6">
        <PricingProgress points={points} />
        <Totals points={points} />
        <Savings points={points} />
        <Alerts points={points} />
        <WatchSwitch watches={await watchesPlans(actor)} />
        <CostByMonth points={points} />
        {waiting.length > 0 && (
          <Card flush title={t('portfolio.waiting')} actions={all}>
            <RequestsTable requests={waiting} />
          </Card>
        )}
      </div>
    </Messages>
  );
});
