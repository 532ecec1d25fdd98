import { getTranslations } from 'next-intl/server';
import { AmendCard } from '@/components/billing/amend-card';
import { BillHeader } from '@/components/billing/bill-header';
import { DeliveryCard } from '@/components/billing/delivery/delivery-state';
import { pointBillingHref, STAFF_BILLS } from '@/components/billing/staff-links';
import { ExplainedBillView } from '@/components/explain/explained-bill';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { signedEuros } from '@/lib/billing/presentation';
import { formats } from '@/lib/i18n/format';
import { worded } from '@/lib/i18n/say';
import { findChangedParticulars } from '@/lib/server/billing/correct-particulars';
import { loadDelivery } from '@/lib/server/billing/delivery/list-deliveries';
import { previewPoint } from '@/lib/server/billing/preview-point';
import { privatePage } from '@/lib/server/platform/http/private';
import { explainBill } from '@/lib/server/support/explain-bill';

export const generateMetadata = titled('billing.kind.bill');

export default privatePage('staff', async ({ actor, params, query, locale }) => {
  const t = await getTranslations('billing');
  const f = formats(locale);
  const explained = await explainBill(actor, params.id, query.against);
  const { bill } = explained;
  const { period, periods } = await previewPoint(actor, bill.pointId, bill);
  const correction = periods.find(({ draft }) => draft?.corrects?.id === bill.id)?.draft;
  const billing = pointBillingHref(bill.pointId, period);
  const [changes, delivery] = await Promise.all([findChangedParticulars(bill), loadDelivery(actor, bill.id)]);
  return (
    <Messages namespaces={['billing.invoice', 'billing.column']}>
      <BillHeader bill={bill} back={{ href: STAFF_BILLS, label: t('runs.tabBills') }}>
        <LinkButton href={billing}>{t('point.title')}</LinkButton>
      </BillHeader>
      {correction && (
        <Alert
          tone="warning"
          className="mb-6 print:hidden"
          title={t('outdated.bill', { amount: signedEuros(f, correction.due.gross) })}
          action={
            <LinkButton size="sm" href={billing}>
              {t('outdated.review')}
            </LinkButton>
          }
        >
          {t('view.because', { causes: f.list(correction.words[locale].causes ?? []) })}
        </Alert>
      )}
      <ExplainedBillView explained={explained} base={STAFF_BILLS}>
        {changes.length > 0 && <AmendCard id={bill.id} changes={worded(locale, changes)} />}
        <DeliveryCard delivery={delivery} />
      </ExplainedBillView>
    </Messages>
  );
});
