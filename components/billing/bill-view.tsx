import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notes } from '@/components/pricing/notes';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import type { ShownBill } from '@/lib/billing/frozen';
import { whyNoUbl } from '@/lib/billing/particulars';
import { say } from '@/lib/i18n/say';
import { BillLines, type LineSlots } from './bill-lines';
import { BillParties } from './bill-parties';
import { BillSummary } from './bill-summary';
import { CorrectionCard } from './correction-card';

export interface BillViewProps extends LineSlots {
  bill: ShownBill;
  /** Where this reader's bills lie, such as `/account/bills`. */
  base: string;
  /** Cards that go between the amount and the lines. */
  children?: ReactNode;
  afterLines?: ReactNode;
}

/** A bill as it was frozen, the same for its customer, staff and support. */
export function BillView({ bill, base, children, afterLines, ...slots }: BillViewProps): ReactNode {
  const t = useTranslations('billing.view');
  const { document, correctedBy } = bill;
  const locale = useLocale();
  const words = document.words[locale];
  const noUbl = bill.number && whyNoUbl({ number: bill.number, document });
  const facts = (['contract', 'measured'] as const).filter((name) => words[name].length > 0);
  return (
    <div className="space-y-6">
      {correctedBy && (
        <Alert tone="warning">
          {t.rich('correctedBy', {
            number: correctedBy.number,
            link: (text) => (
              <Link href={`${base}/${correctedBy.id}`} className="link">
                {text}
              </Link>
            ),
          })}
        </Alert>
      )}
      {noUbl && <Alert className="print:hidden">{say(locale, noUbl)}</Alert>}
      <BillSummary bill={bill} />
      <CorrectionCard document={document} base={base} />
      {children}
      {document.kind !== 'cancellation' && (
        <Card title={t(document.corrects ? 'linesNow' : 'lines')} description={t('linesHint')}>
          <BillLines document={document} {...slots} />
          {words.notes.length > 0 && (
            <div className="mt-3">
              <Notes notes={words.notes} />
            </div>
          )}
        </Card>
      )}
      {afterLines}
      {facts.length > 0 && (
        <div className="grid gap-6 lg:grid-cols-2">
          {facts.map((name) => (
            <Card key={name} title={t(name)}>
              <DescriptionList items={words[name]} />
            </Card>
          ))}
        </div>
      )}
      <BillParties document={document} />
    </div>
  );
}
