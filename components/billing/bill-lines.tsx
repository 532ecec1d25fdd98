import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AmountRow, TotalRow } from '@/components/pricing/amount-row';
import { Clause } from '@/components/pricing/clause';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import type { BillLevy, BillLine, FrozenBill } from '@/lib/billing/frozen';
import { priceOf, quantityOf, titleOf } from '@/lib/billing/presentation';
import { passageHref } from '@/lib/tariff/passage-link';

export interface LineSlots {
  /** More to show inside a line's explanation. `index` is its place among the bill's lines, in either language. */
  lineExtra?: (line: BillLine, index: number) => ReactNode;
  isOpen?: (line: BillLine, index: number) => boolean;
}

type BillLinesProps = { document: FrozenBill } & LineSlots;

/** Names and explanations are the bill's own, not those of today's catalog. */
export function BillLines({ document, lineExtra, isOpen }: BillLinesProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { lines, levies } = document.words[useLocale()];
  const { charges, totals, vatPercent } = document;
  const row = (line: BillLine | BillLevy) => ({
    title: titleOf(line),
    product: [quantityOf(f, line), priceOf(f, line)].filter(Boolean).join(' × '),
    amount: line.amount === null ? <Badge tone="warning">{t('common.quote.notIncluded')}</Badge> : f.euros(line.amount),
    steps: line.steps,
    notes: line.notes,
  });
  return (
    <div className="divide-y">
      {lines.map((line, index) => (
        <AmountRow key={index} {...row(line)} open={isOpen?.(line, index)}>
          <Clause source={line.source} href={passageHref(line.source, line.rate)} />
          {lineExtra?.(line, index)}
        </AmountRow>
      ))}
      {levies.length > 0 && <TotalRow label={t('common.quote.charges')} amount={f.euros(charges)} />}
      {levies.map((line, index) => (
        <AmountRow key={index} {...row(line)}>
          {null}
        </AmountRow>
      ))}
      <TotalRow label={t('common.quote.net')} amount={f.euros(totals.net)} />
      <p className="flex justify-between gap-4 py-2.5 pl-6 text-sm">
        <span>{t('billing.view.vat', { percent: f.number(vatPercent) })}</span>
        <span className="whitespace-nowrap tabular-nums">{f.euros(totals.vat)}</span>
      </p>
      <TotalRow label={t('common.quote.gross')} amount={f.euros(totals.gross)} />
    </div>
  );
}
