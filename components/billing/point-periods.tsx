import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import type { BillingTerms } from '@/lib/billing/billable';
import { signedEuros } from '@/lib/billing/presentation';
import type { Worded } from '@/lib/i18n/message';
import type { PeriodPreview } from '@/lib/server/billing/preview-point';
import { ConfirmUsage } from './confirm-usage';
import { pointBillingHref, runPeriodOf, STAFF_BILLS } from './staff-links';
import { TermsDialog } from './terms-dialog';

type Period = Worded<PeriodPreview>;

function Standing({ period: { draft, billed, reasons, isOver } }: { period: Period }): ReactNode {
  const t = useTranslations('billing');
  const f = useFormats();
  const locale = useLocale();
  if (billed)
    return (
      <>
        <Badge tone="success">{t('point.billed')}</Badge>
        <span>
          <Link href={`${STAFF_BILLS}/${billed.id}`} className="link">
            {billed.number}
          </Link>{' '}
          · {f.euros(billed.totals.gross)}
        </span>
      </>
    );
  if (!isOver) return <Badge>{t('point.notOver')}</Badge>;
  if (!draft)
    return (
      <>
        <Badge tone="warning">{t('point.blocked')}</Badge>
        <span className="min-w-0 flex-1 basis-64">{reasons?.join(' ')}</span>
      </>
    );
  const { causes } = draft.words[locale];
  return (
    <>
      <Badge tone="accent">{t(causes ? 'point.toCorrect' : 'point.ready')}</Badge>
      <span>{causes ? `${signedEuros(f, draft.due.gross)} · ${f.list(causes)}` : f.euros(draft.due.gross)}</span>
    </>
  );
}

function TermBadges({ terms: { regime, waivers, ...figures } }: { terms: BillingTerms }): ReactNode {
  const t = useTranslations('billing.terms');
  const names = [
    regime,
    waivers && 'waived',
    figures.compensationOutage && 'outage',
    figures.bothFeedersDays && 'feeders',
  ] as const;
  return names.map((name) => (name ? <Badge key={name}>{t(name)}</Badge> : null));
}

/** Where each of a point's billing periods stands, with its terms. */
export function PointPeriods({ pointId, periods }: { pointId: string; periods: Period[] }): ReactNode {
  const f = useFormats();
  return (
    <ul className="divide-y text-sm">
      {periods.map((period) => {
        const { from, to, terms, offered, doubtfulKwh, reasons = [] } = period;
        const name = periodName(f, period);
        const hasTerms = offered && (Object.values(offered).flat().length > 0 || Object.keys(terms).length > 0);
        return (
          <li key={from} className="flex min-h-14 flex-wrap items-center gap-x-4 gap-y-2 py-3 last:pb-0">
            <span className="min-w-32 font-medium">
              {periods.length > 1 ? (
                <Link href={pointBillingHref(pointId, runPeriodOf(period))} prefetch={false} className="link">
                  {name}
                </Link>
              ) : (
                name
              )}
            </span>
            <div className="flex min-w-0 flex-1 basis-64 flex-wrap items-center gap-x-3 gap-y-1">
              <Standing period={period} />
              <TermBadges terms={terms} />
              {doubtfulKwh && period.isOver && (
                <ConfirmUsage pointId={pointId} from={from} to={to} kwh={doubtfulKwh} reasons={reasons} />
              )}
            </div>
            {hasTerms && (
              <TermsDialog pointId={pointId} from={from} periodName={name} terms={terms} offered={offered} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
