import { Scale } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { ApprovalCard } from '@/components/decisions/editor/timeline/approval-card';
import { DraftList } from '@/components/decisions/editor/timeline/draft-list';
import { NewDecision } from '@/components/decisions/editor/timeline/new-decision';
import { Timeline } from '@/components/decisions/editor/timeline/timeline';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { covers, yearOf } from '@/lib/core/calendar';
import { listDecisions } from '@/lib/server/decisions/list-decisions';
import { describeApproval } from '@/lib/server/decisions/set-approval';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';
import { emptyForm } from '@/lib/tariff/short-form/form';

export const generateMetadata = titled('decisions.editor.list.title');

export default privatePage('staff', async ({ actor }) => {
  const [t, { drafts, decisions, gaps }] = await Promise.all([
    getTranslations('decisions.editor.list'),
    listDecisions(actor),
  ]);
  const day = today();
  const inForce = decisions.some(({ days }) => days && covers(days, { from: day, to: day }));
  const latest = decisions.findLast(({ days }) => days);
  return (
    <>
      <PageHeader title={t('title')} description={t('intro')} />
      <div className="space-y-6">
        {decisions.length > 0 && !inForce && <Alert tone="warning">{t('noneInForce')}</Alert>}
        <NewDecision
          form={emptyForm(yearOf(day) + Number(inForce))}
          latest={latest && { id: latest.versionId, number: latest.number }}
        />
        {drafts.length > 0 && <DraftList drafts={drafts} />}
        <Card flush title={t('timeline')} description={t('timelineHint')}>
          {decisions.length > 0 ? (
            <Timeline decisions={decisions} gaps={gaps} today={day} />
          ) : (
            <EmptyState icon={<Scale />} title={t('none')}>
              {t('noneText')}
            </EmptyState>
          )}
        </Card>
        <ApprovalCard {...await describeApproval(actor)} />
      </div>
    </>
  );
});
