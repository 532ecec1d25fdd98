import { FileCheck, Receipt } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { BillTable } from '@/components/billing/bill-table';
import { ContractHistory } from '@/components/points/contract-history';
import { PointAnalytics } from '@/components/points/point-analytics';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { NewCaseDialog } from '@/components/support/new-case-dialog';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { formats } from '@/lib/i18n/format';
import { worded } from '@/lib/i18n/say';
import { listBills } from '@/lib/server/billing/list-bills';
import { privatePage } from '@/lib/server/platform/http/private';
import { analysePoint } from '@/lib/server/points/analyse-point';
import { openPoint } from '@/lib/server/support/open-point';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('support.point.title');

export default privatePage('support', async ({ actor, params, query, locale }) => {
  const t = await getTranslations('support');
  const point = await openPoint(actor, params.id);
  const { id, customer, endedOn } = point;
  const [bills, analysis] = await Promise.all([
    listBills(actor, { pointId: id, page: query.page }),
    analysePoint(id, point, query.year),
  ]);
  const noBills = (
    <EmptyState icon={<Receipt />} title={t('customer.noBills')}>
      {t('customer.noBillsHint')}
    </EmptyState>
  );
  const tabs = [
    {
      value: 'bills',
      label: t('search.bills'),
      content: (
        <Card flush>
          <BillTable bills={bills} base="/support/bills" empty={noBills} />
        </Card>
      ),
    },
    {
      value: 'readings',
      label: t('point.readings'),
      content:
        analysis.years.length > 0 ? (
          <PointAnalytics {...worded(locale, analysis)} />
        ) : (
          <EmptyState title={t('point.noReadings')}>{t('point.noReadingsHint')}</EmptyState>
        ),
    },
  ];
  return (
    <Messages namespaces={['account', 'points', 'compare', 'tariff']}>
      <PageHeader
        back={{ href: `/support/customers/${customer.id}`, label: customer.name }}
        title={point.name}
        badge={endedOn && <Badge>{t('point.ended', { day: formats(locale).day(endedOn) })}</Badge>}
        description={point.eic ? `EIC ${point.eic} · ${point.address}` : point.address}
        actions={
          <>
            <NewCaseDialog customerId={customer.id} />
            <LinkButton href={`/support/check?point=${id}`} icon={<FileCheck />}>
              {t('check.title')}
            </LinkButton>
          </>
        }
      />
      <div className="space-y-6">
        <ContractHistory
          title={t('point.contract')}
          description={t('point.readOnly')}
          history={point.history}
          today={today()}
        />
        <Tabs label={point.name} tabs={tabs} />
      </div>
    </Messages>
  );
});
