import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSeries, ChartSpec, ChartValue } from '@/components/charts/chart-spec';
import { periodName } from '@/components/quote/period-name';
import { useFormats } from '@/components/ui/use-formats';
import type { PeriodFigures } from '@/lib/analytics/analyse';
import { dec } from '@/lib/core/decimal';

const HEIGHT = 220;

function useCategory(): ChartSpec<PeriodFigures>['category'] {
  const f = useFormats();
  return {
    label: useTranslations('account.analysis')('period'),
    value: (period) => periodName(f, period),
    tick: ({ to }) => f.month(to, 'short'),
  };
}

export function ConsumptionChart({ periods }: { periods: PeriodFigures[] }): ReactNode {
  const t = useTranslations('account.analysis');
  const f = useFormats();
  const series: ChartSeries<PeriodFigures>[] = periods.some(({ ntKwh }) => ntKwh)
    ? [
        {
          label: t('vt'),
          value: ({ kwh, ntKwh = '0' }) => dec(kwh).minus(ntKwh).toFixed(),
        },
        { label: t('nt'), value: ({ ntKwh }) => ntKwh },
      ]
    : [{ label: t('consumption'), value: ({ kwh }) => kwh }];
  return (
    <Chart
      stacked={series.length > 1}
      title={t('consumptionTitle')}
      description={t('consumptionText')}
      height={HEIGHT}
      rows={periods}
      category={useCategory()}
      series={series}
      format={(value) => `${f.number(value, 0)}\u00a0kWh`}
    />
  );
}

export const isOver = ({ peakKw, rkKw }: PeriodFigures): boolean => Number(peakKw) > Number(rkKw);

export function PeaksChart({ periods }: { periods: PeriodFigures[] }): ReactNode {
  const t = useTranslations('account.analysis');
  const f = useFormats();
  const reserves = periods.some(({ rkKw }) => rkKw);
  const same = periods.every(({ rkKw, mrkKw }) => rkKw === mrkKw);
  const series: ChartSeries<PeriodFigures>[] = [{ label: t('peak'), value: ({ peakKw }) => peakKw }];
  if (!same) series.push({ label: 'RK', kind: 'step', color: 3, value: ({ rkKw }) => rkKw });
  if (reserves)
    series.push({ label: same ? 'RK = MRK' : 'MRK', kind: 'step', color: 5, dashed: true, value: (row) => row.mrkKw });
  return (
    <Chart
      title={t('peaksTitle')}
      description={reserves && t('over', { count: periods.filter(isOver).length })}
      height={HEIGHT}
      rows={periods}
      category={useCategory()}
      series={series}
      format={(value) => `${f.number(value, 2)}\u00a0kW`}
    />
  );
}

export function PowerFactorChart({ periods, least }: { periods: PeriodFigures[]; least?: string }): ReactNode {
  const t = useTranslations('account.analysis');
  const f = useFormats();
  const format = (value: ChartValue): string => f.number(value, 3);
  return (
    <Chart
      zoom
      title={t('powerFactorTitle')}
      description={least ? t('powerFactorText', { least: format(least) }) : t('powerFactorFree')}
      height={HEIGHT}
      rows={periods}
      category={useCategory()}
      series={[{ label: 'cos φ', kind: 'line', value: ({ cos }) => cos }]}
      limits={least ? [{ label: t('limit'), value: least, color: 5 }] : []}
      format={format}
      formatTick={format}
    />
  );
}
