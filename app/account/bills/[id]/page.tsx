import { getTranslations } from 'next-intl/server';
import { BillHeader } from '@/components/billing/bill-header';
import { ExplainedBillView } from '@/components/explain/explained-bill';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { AskDialog } from '@/components/support/ask-dialog';
import { QuestionCards } from '@/components/support/question-cards';
import { titleOf } from '@/lib/billing/presentation';
import { privatePage } from '@/lib/server/platform/http/private';
import { hasSupportDesk } from '@/lib/server/support/ask-question';
import { explainBill } from '@/lib/server/support/explain-bill';
import { listQuestions } from '@/lib/server/support/read-case';

const BASE = '/account/bills';

export const generateMetadata = titled('billing.kind.bill');

export default privatePage('customer', async ({ actor, params, query, locale }) => {
  const t = await getTranslations();
  const explained = await explainBill(actor, params.id, query.against);
  const { bill } = explained;
  const billId = bill.id;
  const [questions, canAsk] = await Promise.all([listQuestions(actor, { billId }), hasSupportDesk(bill.operatorId)]);
  const name = t('support.case.ofBill', { number: bill.number });
  const titles = bill.document.words[locale].lines.map(titleOf);
  return (
    <Messages namespaces={['support']}>
      <BillHeader bill={bill} back={{ href: BASE, label: t('billing.list.title') }}>
        {canAsk && <AskDialog about={{ billId }} subject={name} />}
      </BillHeader>
      <ExplainedBillView
        explained={explained}
        base={BASE}
        lineAction={(line) => canAsk && <AskDialog about={{ billId, line }} subject={`${name} · ${titles[line]}`} />}
      >
        <QuestionCards questions={questions.rows} />
      </ExplainedBillView>
    </Messages>
  );
});
