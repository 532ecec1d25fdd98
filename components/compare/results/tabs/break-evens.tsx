import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { BreakEven } from '@/lib/advice/break-even';
import { usageFacts } from '../../usage-facts';
import { isOneYear, type ShownSummary } from '../shown';

export function BreakEvens({ summary }: { summary: ShownSummary }): ReactNode {
  const t = useTranslations('compare.breakEven');
  const f = useFormats();
  const kwh = usageFacts(summary.request.usage)?.kwh ?? 0;
  if (summary.breakEvens.length === 0) return null;
  const yearly = isOneYear(summary) ? kwh : (kwh * 365) / summary.days;
  const side = (point: BreakEven, which: 'below' | 'above'): ReactNode =>
    kwh < Number(point.kwh) === (which === 'below') ? (
      <span className="text-accent font-semibold">
        {point[which]} <span className="text-xs font-normal">({t('yours')})</span>
      </span>
    ) : (
      point[which]
    );
  return (
    <Card
      flush
      id="break-evens"
      title={t('title')}
      description={t(isOneYear(summary) ? 'text' : 'textScaled', { kwh: f.number(yearly, 0) })}
    >
      <Table
        caption={t('title')}
        rows={summary.breakEvens}
        columns={[
          { header: t('below'), cell: (point) => side(point, 'below') },
          {
            header: t('at'),
            cell: ({ yearlyKwh }) => <span className="font-medium whitespace-nowrap">{f.number(yearlyKwh)} kWh</span>,
          },
          { header: t('above'), cell: (point) => side(point, 'above') },
        ]}
      />
    </Card>
  );
}
