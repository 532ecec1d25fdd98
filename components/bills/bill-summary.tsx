import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownBill } from '@/lib/billing/frozen';
import { isCredit, paymentFacts } from '@/lib/billing/presentation';

export function BillSummary({ bill }: { bill: ShownBill }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { due } = bill.document;
  return (
    <Card>
      <div className="grid items-center gap-x-10 gap-y-5 md:grid-cols-[minmax(14rem,2fr)_3fr]">
        <dl>
          <dt className="text-muted text-sm">
            {t(isCredit(bill.document) ? 'bills.view.credit' : 'bills.view.toPay')}
          </dt>
          <dd className="text-accent mt-1 text-4xl font-semibold tracking-tight">{f.euros(due.gross)}</dd>
          <dd className="text-muted mt-2 text-sm">
            {t('bills.view.madeOf', { net: f.euros(due.net), vat: f.euros(due.vat) })}
          </dd>
        </dl>
        <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1.5 text-sm max-md:border-t max-md:pt-4 md:border-l md:pl-10">
          {paymentFacts(f, bill).map(({ label, value }) => (
            <div key={label} className="contents">
              <dt className="text-muted">{t(label)}</dt>
              <dd className="min-w-0 text-right font-medium tabular-nums">{value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Card>
  );
}
