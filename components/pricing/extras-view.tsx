import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import { cents, sum } from '@/lib/core/decimal';
import type { Worded } from '@/lib/i18n/message';
import type { Extras, LevyLine } from '@/lib/pricing/result';
import type { LevyKind } from '@/lib/tariff/levy';
import { AmountRow, TotalRow } from './amount-row';
import { Notes } from './notes';
import { periodName } from './period-name';

interface ExtrasViewProps {
  bill: Worded<Extras> & { total: string };
  /** The one that starts open. */
  open?: LevyKind;
}

/** Levies, excise and VAT on top of the decision's own `total`. A value that is not on file is never shown as zero. */
export function ExtrasView({ bill, open }: ExtrasViewProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { levies, netTotal, vat, grossTotal, levyNotes } = bill;
  const missing = <Badge tone="warning">{t('common.quote.notIncluded')}</Badge>;
  const row = (line: Worded<LevyLine>, title: string, first = true): ReactNode => (
    <AmountRow
      key={title}
      title={title}
      product={line.unitPrice === null ? undefined : `${f.number(line.quantity)} MWh × ${f.printed(line.unitPrice)} €`}
      amount={line.amount === null ? missing : f.euros(line.amount)}
      steps={line.steps}
      notes={line.notes}
      open={first && line.kind === open}
    />
  );
  /** A levy of several periods is one row, which opens into them. */
  const levy = (kind: LevyLine['kind']): ReactNode => {
    const title = t(`tariff.levy.${kind}`);
    const lines = levies.lines.filter((line) => line.kind === kind);
    const amounts = lines.flatMap(({ amount }) => amount ?? []);
    if (lines[0] && (lines.length === 1 || amounts.length === 0)) return row(lines[0], title);
    return (
      <AmountRow
        key={kind}
        title={
          <>
            {title} {amounts.length < lines.length && <Badge tone="warning">{t('common.quote.partly')}</Badge>}
          </>
        }
        amount={f.euros(cents(sum(amounts)))}
        steps={[]}
        notes={[]}
        open={kind === open}
      >
        <div className="-my-2 divide-y">{lines.map((line, index) => row(line, periodName(f, line), index === 0))}</div>
      </AmountRow>
    );
  };
  return (
    <div className="space-y-3">
      <div className="divide-y">
        <TotalRow label={t('common.quote.charges')} amount={f.euros(bill.total)} />
        {[...new Set(levies.lines.map(({ kind }) => kind))].map(levy)}
        <TotalRow label={t('common.quote.net')} amount={f.euros(netTotal)} />
        <AmountRow
          title={t('tariff.levy.vat')}
          product={vat ? `${f.euros(netTotal)} × ${f.number(vat.percent)} %` : undefined}
          amount={vat ? f.euros(vat.amount) : missing}
          steps={[]}
          notes={[]}
          open={open === 'vat'}
        >
          <p className="text-muted text-xs leading-5">
            {vat ? t('common.quote.levySource', { source: vat.source }) : t('common.quote.noValue')}
          </p>
        </AmountRow>
        {grossTotal !== null && <TotalRow label={t('common.quote.gross')} amount={f.euros(grossTotal)} />}
      </div>
      <Notes notes={levyNotes} />
    </div>
  );
}
