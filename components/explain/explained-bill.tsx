import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BillView } from '@/components/billing/bill-view';
import { Messages } from '@/components/shell/messages';
import { Card } from '@/components/ui/card';
import type { ExplainedBill } from '@/lib/server/support/explain-bill';
import { DifferenceCard } from './difference-card';
import { LineReadings } from './line-readings';
import { PowerFactorTable } from './power-factor-table';
import { RemedyList } from './remedy-list';

/** What the line at `index` means in plain words, and what it rests on: the table row or the readings. */
export function LineEvidence({ explained, index }: { explained: ExplainedBill; index: number }): ReactNode {
  const t = useTranslations('explain.meaning');
  const { powerFactor, load } = explained.evidence[index] ?? {};
  const kind = explained.bill.document.words.en.lines[index]?.kind;
  return (
    <>
      {kind && <p className="max-w-3xl border-t pt-3 text-sm leading-6">{t(kind)}</p>}
      {powerFactor && <PowerFactorTable {...powerFactor} />}
      {load && <LineReadings billId={explained.bill.id} {...load} />}
    </>
  );
}

export function RemediesCard({ remedies }: Pick<ExplainedBill, 'remedies'>): ReactNode {
  const t = useTranslations('support.remedies');
  if (remedies.length === 0) return null;
  return (
    <Card title={t('title')} description={t('description')}>
      <RemedyList remedies={remedies} />
    </Card>
  );
}

interface ExplainedBillViewProps {
  explained: ExplainedBill;
  /** Where this reader's bills lie, such as `/account/bills`. */
  base: string;
  /** A button for the line at this place. */
  lineAction?: (index: number) => ReactNode;
  /** Cards that go right under the amount. */
  children?: ReactNode;
}

/** A bill with its explanations, the same for its customer, staff and support. */
export function ExplainedBillView({ explained, base, lineAction, children }: ExplainedBillViewProps): ReactNode {
  const { bill, comparison, remedies } = explained;
  return (
    <Messages namespaces={['support', 'readings.upload']}>
      <BillView
        bill={bill}
        base={base}
        afterLines={<RemediesCard remedies={remedies} />}
        lineExtra={(_, index) => (
          <>
            <LineEvidence explained={explained} index={index} />
            {lineAction?.(index)}
          </>
        )}
      >
        {children}
        {comparison && <DifferenceCard bill={bill} comparison={comparison} base={base} />}
      </BillView>
    </Messages>
  );
}
