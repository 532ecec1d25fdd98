import { getTranslations } from 'next-intl/server';
import Link from 'next/link';
import { BillHeader } from '@/components/billing/bill-header';
import { ExplainedBillView } from '@/components/explain/explained-bill';
import { titled } from '@/components/shell/titled';
import { CaseStatus } from '@/components/support/case-status';
import { NewCaseDialog } from '@/components/support/new-case-dialog';
import { ReplyDialog } from '@/components/support/reply-dialog';
import { Alert } from '@/components/ui/alert';
import { privatePage } from '@/lib/server/platform/http/private';
import { explainBill, replyTo } from '@/lib/server/support/explain-bill';
import { findCases } from '@/lib/server/support/list-cases';

export const generateMetadata = titled('billing.kind.bill');

export default privatePage('support', async ({ actor, params, query }) => {
  const t = await getTranslations('support.cases');
  const explained = await explainBill(actor, params.id, query.against);
  const { bill } = explained;
  const { buyer, point, kind } = bill.document;
  const cases = await findCases(actor, { billId: bill.id });
  return (
    <>
      <BillHeader
        bill={bill}
        back={{ href: `/support/points/${bill.pointId}`, label: `${buyer.name} · ${point.name}` }}
      >
        <NewCaseDialog customerId={bill.customerId} billId={bill.id} />
        {kind !== 'cancellation' && <ReplyDialog reply={replyTo(explained, actor.name)} />}
      </BillHeader>
      <ExplainedBillView
        explained={explained}
        base="/support/bills"
        lineAction={(line) => <ReplyDialog ofLine reply={replyTo(explained, actor.name, line)} />}
      >
        {cases.rows.length > 0 && (
          <Alert className="print:hidden">
            <div className="flex flex-wrap items-center gap-x-5 gap-y-1">
              {t('ofBill')}
              {cases.rows.map(({ id, subject, status, asked }) => (
                <span key={id} className="space-x-2">
                  <Link href={`/support/cases/${id}`} prefetch={false} className="link">
                    {subject}
                  </Link>
                  <CaseStatus status={status} asked={asked} />
                </span>
              ))}
            </div>
          </Alert>
        )}
      </ExplainedBillView>
    </>
  );
});
