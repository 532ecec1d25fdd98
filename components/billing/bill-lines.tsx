import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AmountRow, TotalRow } from '@/components/pricing/amount-row';
import { Clause } from '@/components/pricing/clause';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import type { BillLine, ChargedLine, FrozenBill } from '@/lib/billing/frozen';
import { priceOf, quantityOf, ratedTitle, rowsAfterCharges } from '@/lib/billing/presentation';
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
  const locale = useLocale();
  const { lines } = document.words[locale];
  const row = (line: ChargedLine) => ({
    title: ratedTitle(f, line, t),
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
      {rowsAfterCharges(f, document, locale, t).map((entry, index) => {
        if ('heading' in entry)
          return (
            <h3 key={index} className="text-muted pt-5 pb-2 pl-6 text-xs font-semibold">
              {entry.heading}
            </h3>
          );
        if ('line' in entry)
          return (
            <AmountRow key={index} {...row(entry.line)}>
              {null}
            </AmountRow>
          );
        if (entry.isTotal) return <TotalRow key={index} label={entry.label} amount={f.euros(entry.amount)} />;
        return (
          <p key={index} className="flex justify-between gap-4 py-2.5 pl-6 text-sm">
            <span>{entry.label}</span>
            <span className="whitespace-nowrap tabular-nums">{f.euros(entry.amount)}</span>
          </p>
        );
      })}
    </div>
  );
}
