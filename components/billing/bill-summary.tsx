import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownBill } from '@/lib/billing/frozen';
import { headlineOf, paymentFacts } from '@/lib/billing/presentation';

export function BillSummary({ bill }: { bill: ShownBill }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { label, gross, madeOf } = headlineOf(f, bill.document, t);
  return (
    <Card>
      <div className="grid items-center gap-x-10 gap-y-5 md:grid-cols-[minmax(14rem,2fr)_3fr]">
        <dl>
          <dt className="text-muted text-sm">{label}</dt>
          <dd className="text-accent mt-1 text-4xl font-semibold tracking-tight">{gross}</dd>
          <dd className="text-muted mt-2 text-sm">{madeOf}</dd>
        </dl>
        <dl className="space-y-1.5 text-sm max-md:border-t max-md:pt-4 md:border-l md:pl-10">
          {paymentFacts(f, bill).map((fact) => (
            <div key={fact.label} className="flex flex-wrap gap-x-3">
              <dt className="text-muted">{t(fact.label)}</dt>
              <dd className="ml-auto min-w-0 text-right font-medium">{fact.value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Card>
  );
}
