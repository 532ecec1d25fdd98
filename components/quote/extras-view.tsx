import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { Extras, LevyLine } from '@/lib/pricing/result';
import { AmountRow, TotalRow } from './amount-row';
import { Notes } from './notes';
import { periodName } from './period-name';

/** Levies, excise and VAT on top of the decision's own `total`. A value that is not on file is never shown as zero. */
export function ExtrasView({ bill }: { bill: Worded<Extras> & { total: string } }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { levies, netTotal, vat, grossTotal, levyNotes } = bill;
  const missing = <Badge tone="warning">{t('common.quote.notIncluded')}</Badge>;
  const source = (text: string | null | undefined): ReactNode => (
    <p className="text-muted text-xs leading-5">
      {text ? t('common.quote.levySource', { source: text }) : t('common.quote.noValue')}
    </p>
  );
  const title = (line: Worded<LevyLine>): string => {
    const repeated = levies.lines.filter(({ kind }) => kind === line.kind).length > 1;
    return t(`tariff.levy.${line.kind}`) + (repeated ? ` · ${periodName(f, line)}` : '');
  };
  return (
    <div className="space-y-3">
      <div className="divide-y">
        <TotalRow label={t('common.quote.charges')} amount={f.euros(bill.total)} />
        {levies.lines.map((line, index) => (
          <AmountRow
            key={index}
            title={title(line)}
            product={
              line.unitPrice === null ? undefined : `${f.number(line.quantity)} MWh × ${f.printed(line.unitPrice)} €`
            }
            amount={line.amount === null ? missing : f.euros(line.amount)}
            steps={line.steps}
            notes={line.notes}
          >
            {line.source && source(line.source)}
          </AmountRow>
        ))}
        <TotalRow label={t('common.quote.net')} amount={f.euros(netTotal)} />
        <AmountRow
          title={t('tariff.levy.vat')}
          product={vat ? `${f.euros(netTotal)} × ${f.number(vat.percent)} %` : undefined}
          amount={vat ? f.euros(vat.amount) : missing}
          steps={[]}
          notes={[]}
        >
          {source(vat?.source)}
        </AmountRow>
        {grossTotal !== null && <TotalRow label={t('common.quote.gross')} amount={f.euros(grossTotal)} />}
      </div>
      <Notes notes={levyNotes} />
    </div>
  );
}
