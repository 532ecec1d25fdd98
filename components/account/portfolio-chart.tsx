'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { useFormats } from '@/components/ui/use-formats';
import type { MonthlyCost } from '@/lib/analytics/monthly-costs';

export function PortfolioChart({ months }: { months: MonthlyCost[] }): ReactNode {
  const t = useTranslations('account.portfolio');
  const f = useFormats();
  const parts = (['regular', 'penalties'] as const).filter((part) => months.some((month) => Number(month[part])));
  return (
    <Chart
      stacked
      title={t('chart')}
      description={t('chartText')}
      rows={months}
      category={{
        label: t('month'),
        value: ({ month }) => f.month(month),
        tick: ({ month }) => f.month(month, 'short'),
      }}
      series={parts.map((part) => ({
        label: t(part),
        color: part === 'regular' ? 1 : 5,
        value: (month: MonthlyCost) => month[part],
      }))}
      format={(value) => f.euros(value)}
      formatTick={(value) => f.euros(value, 0)}
    />
  );
}
