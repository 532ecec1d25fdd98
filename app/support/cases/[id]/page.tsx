import { getTranslations } from 'next-intl/server';
import Link from 'next/link';
import { BillLines } from '@/components/billing/bill-lines';
import { DifferenceCard } from '@/components/explain/difference-card';
import { LineEvidence, RemediesCard } from '@/components/explain/explained-bill';
import { periodName } from '@/components/pricing/period-name';
import { titled } from '@/components/shell/titled';
import { CaseComposer, CaseStatusButton } from '@/components/support/case-composer';
import { CaseStatus } from '@/components/support/case-status';
import { ThreadView } from '@/components/support/thread-view';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { formats } from '@/lib/i18n/format';
import { privatePage } from '@/lib/server/platform/http/private';
import { explainBill, replyTo } from '@/lib/server/support/explain-bill';
import { readCase } from '@/lib/server/support/read-case';

export const generateMetadata = titled('support.case.title');

export default privatePage('support', async ({ actor, params, query, locale }) => {
  const t = await getTranslations('support');
  const { id, subject, status, entries, customer, billId, line, ...asker } = await readCase(actor, params.id);
  const explained = billId ? await explainBill(actor, billId, query.against) : undefined;
  const { bill, comparison } = explained ?? {};
  const asked = entries.some(({ kind }) => kind === 'question');
  const reply = explained && comparison && replyTo(explained, actor.name, line ?? undefined);
  const link = (path: string, label: string) => (
    <Link href={`/support/${path}`} prefetch={false} className="link">
      {label}
    </Link>
  );
  return (
    <>
      <PageHeader
        back={{ href: '/support/cases', label: t('cases.title') }}
        title={subject}
        badge={<CaseStatus status={status} asked={asked} />}
        description={
          <p className="flex flex-wrap gap-x-4 gap-y-1">
            {link(`customers/${customer.id}`, customer.name)}
            {bill && link(`points/${bill.pointId}`, bill.document.point.name)}
            {bill && link(`bills/${bill.id}`, t('case.ofBill', { number: bill.number }))}
          </p>
        }
        actions={<CaseStatusButton id={id} isClosed={status === 'closed'} />}
      />
      <div className="space-y-6">
        {bill?.correctedBy && (
          <Alert tone="warning">
            {t('case.corrected')} {link(`bills/${bill.correctedBy.id}`, bill.correctedBy.number)}
          </Alert>
        )}
        {asked && !asker.canAnswer && <Alert tone="warning">{t('refusal.nobodyToAnswer')}</Alert>}
        <Card>
          <ThreadView entries={entries} />
          <div className="mt-5 print:hidden">
            <CaseComposer id={id} seen={entries.length} reply={reply} {...asker} />
          </div>
        </Card>
        {explained && bill && comparison && (
          <>
            <Card title={`${t('case.ofBill', { number: bill.number })} · ${periodName(formats(locale), bill)}`}>
              <BillLines
                document={bill.document}
                isOpen={(_, index) => index === line}
                lineExtra={(_, index) => <LineEvidence explained={explained} index={index} />}
              />
            </Card>
            <DifferenceCard bill={bill} comparison={comparison} base="/support/bills" />
            <RemediesCard remedies={explained.remedies} />
          </>
        )}
      </div>
    </>
  );
});
