import { hashKey } from '@tanstack/react-query';
import { Pin, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ADVISED, pinNumber } from '@/lib/compare/columns';
import type { Point, PricingRequest } from '@/lib/pricing/request';
import type { Column } from '../shown';

export interface HeadProps {
  /** The key of the cheapest rate, where there is a choice of rates and the recommended set-up costs no less. */
  cheapest: string | undefined;
  /** The columns do not all have the same prices. */
  withPrices: boolean;
  /** What the form has now, and the words for its prices. */
  request: PricingRequest;
  prices: string | undefined;
  onPin: (column: Column) => void;
  onUnpin: (column: Column) => void;
}

/** All of a point that a column's head does not spell out. The hash is the same in any order of keys. */
function conditionsOf(point: Point): string {
  return hashKey([{ ...point, breaker: undefined, rk: undefined, mrkKw: undefined }]);
}

export function ColumnHead(props: HeadProps & { column: Column }): ReactNode {
  const { column, cheapest, withPrices, request, prices, ...on } = props;
  const t = useTranslations('compare');
  const { key, label, pin, eligibility } = column;
  const pinned = pin && key !== ADVISED;
  const action = t(pinned ? 'table.pin.remove' : 'table.pin.keep', { label });
  // Own prices that were edited keep their name.
  const edited = pinned && column.prices === prices && hashKey([pin.decision]) !== hashKey([request.decision]);
  const lines = [
    ...column.setUp,
    ...(pinned && conditionsOf(pin.point) !== conditionsOf(request.point) ? [t('table.otherPoint')] : []),
    ...(withPrices ? [column.prices] : []),
    ...(edited ? [t('table.otherPrices')] : []),
  ];
  return (
    <div className="flex flex-col items-end gap-0.5">
      <div className="flex items-center gap-0.5">
        <button
          type="button"
          aria-label={action}
          title={action}
          onClick={() => (pinned ? on.onUnpin(column) : on.onPin(column))}
          className="text-muted hover:bg-sunken hover:text-ink flex size-7 shrink-0 items-center justify-center rounded-md print:hidden [&>svg]:size-3.5"
        >
          {pinned ? <X /> : <Pin />}
        </button>
        <span title={column.name} className="text-base leading-5 font-semibold">
          {column.rate}
        </span>
      </div>
      <div className="-mr-1.5 mb-0.5 flex flex-wrap justify-end gap-1 empty:hidden">
        {column.current && <Badge>{t('rates.current')}</Badge>}
        {key === cheapest && <Badge tone="success">{t('table.cheapest')}</Badge>}
        {key === ADVISED && <Badge tone="accent">{t('table.advised')}</Badge>}
        {pinned && <Badge>{t('table.pin.badge', { number: pinNumber(key) })}</Badge>}
        {eligibility !== 'eligible' && <Badge tone="warning">{t(`rates.${eligibility}`)}</Badge>}
        {column.tooSmall && <Badge tone="danger">{t('table.tooSmall')}</Badge>}
      </div>
      {lines.map((line) => (
        <span key={line} className="text-muted text-xs leading-4 font-normal">
          {line}
        </span>
      ))}
      {withPrices && column.whatIf && (
        <span className="text-warning text-xs leading-4 font-normal">{t('verdict.whatIf')}</span>
      )}
    </div>
  );
}
