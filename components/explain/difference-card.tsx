import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import { dec } from '@/lib/core/decimal';
import { worded } from '@/lib/i18n/say';
import type { IssuedBill } from '@/lib/server/billing/load-bill';
import type { BillComparison } from '@/lib/server/support/compare-bills';
import { BaselineChoice } from './baseline-choice';
import { Waterfall } from './waterfall';

interface DifferenceCardProps {
  bill: IssuedBill;
  comparison: BillComparison;
  /** Where this reader's bills lie, such as `/account/bills`. */
  base: string;
}

/** "Why is it higher?", answered in its title. */
export function DifferenceCard({ bill, comparison, base }: DifferenceCardProps): ReactNode {
  const t = useTranslations('support.difference');
  const names = useTranslations('explain.name');
  const f = useFormats();
  const locale = useLocale();
  const { baselines, compared, unavailable } = comparison;
  const choice = <BaselineChoice billId={bill.id} baselines={baselines} chosen={compared?.other.id} />;
  const warning = unavailable && (
    <Alert tone="warning" className="mb-3">
      {t('unavailable')}
    </Alert>
  );
  if (!compared)
    return (
      <Card title={t('title')} description={t('nothingEarlier')} actions={choice} className="print:hidden">
        {warning}
      </Card>
    );

  const { other, waterfall } = compared;
  const change = dec(waterfall.difference);
  const way = change.isZero() ? 'same' : change.gt(0) ? 'higher' : 'lower';
  const [main] = waterfall.causes
    .filter(({ cause, amount }) => cause !== 'vat' && dec(amount).cmp(0) === change.cmp(0))
    .sort((a, b) => dec(b.amount).abs().cmp(dec(a.amount).abs()));
  const name = ({ document }: IssuedBill): string =>
    [periodName(f, document), other.pointId !== bill.pointId && document.point.name].filter(Boolean).join(' · ');
  const isSamePeriod = other.from === bill.from && other.pointId === bill.pointId;
  const otherName = isSamePeriod ? t('onBill', { number: other.number }) : t('forPeriod', { period: name(other) });
  return (
    <Card
      aria-label={t('title')}
      title={<span className="text-lg">{t(way, { by: f.euros(change.abs().toFixed()), other: otherName })}</span>}
      description={[main && t('main', { cause: names(main.cause) }), t('addsUp')].filter(Boolean).join(' ')}
    >
      {warning}
      <div className="mb-3">{choice}</div>
      <Waterfall
        waterfall={worded(locale, waterfall)}
        before={
          <>
            {name(other)}{' '}
            <Link href={`${base}/${other.id}`} prefetch={false} className="link ml-1 font-normal">
              {other.number}
            </Link>
          </>
        }
        after={
          <>
            {name(bill)} <span className="text-muted ml-1 font-normal">{bill.number}</span>
          </>
        }
      />
    </Card>
  );
}
