import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSeries, ChartSpec, ChartValue } from '@/components/charts/chart-spec';
import { periodName } from '@/components/pricing/period-name';
import { useFormats } from '@/components/ui/use-formats';
import type { PeriodFigures } from '@/lib/analytics/analyse';
import { dec } from '@/lib/core/decimal';

const HEIGHT = 220;

function useCategory(): ChartSpec<PeriodFigures>['category'] {
  const f = useFormats();
  return {
    label: useTranslations('points.analysis')('period'),
    value: (period) => periodName(f, period),
    tick: ({ from, to }) => [...new Set([from, to].map((day) => f.month(day, 'short')))].join(' – '),
  };
}

export function ConsumptionChart({ periods }: { periods: PeriodFigures[] }): ReactNode {
  const t = useTranslations('points.analysis');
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

/** The one RK or MRK that holds throughout, if there is one. */
export function steady(periods: PeriodFigures[], key: 'rkKw' | 'mrkKw'): string | undefined {
  return new Set(periods.map((period) => period[key])).size === 1 ? periods[0]?.[key] : undefined;
}

export function PeaksChart({ periods }: { periods: PeriodFigures[] }): ReactNode {
  const t = useTranslations('points.analysis');
  const f = useFormats();
  const reserves = periods.some(({ rkKw }) => rkKw);
  const same = periods.every(({ rkKw, mrkKw }) => rkKw === mrkKw);
  const lines = [
    ...(same ? [] : [{ label: 'RK', key: 'rkKw', color: 3 } as const]),
    ...(reserves ? [{ label: same ? 'RK = MRK' : 'MRK', key: 'mrkKw', color: 4 } as const] : []),
  ].map((line) => ({ ...line, level: steady(periods, line.key) }));
  const series: ChartSeries<PeriodFigures>[] = [
    { label: t('peak'), value: (period) => (isOver(period) ? undefined : period.peakKw) },
  ];
  if (periods.some(isOver))
    series.push({ label: t('peakOver'), color: 5, value: (period) => (isOver(period) ? period.peakKw : undefined) });
  for (const { label, key, color, level } of lines)
    if (!level) series.push({ label, color, kind: 'step', value: (period) => period[key] });
  return (
    <Chart
      stacked
      title={t('peaksTitle')}
      description={reserves && t('over', { count: periods.filter(isOver).length })}
      height={HEIGHT}
      rows={periods}
      category={useCategory()}
      series={series}
      limits={lines.flatMap(({ label, color, level }) => (level ? { label, color, value: level } : []))}
      format={(value) => `${f.number(value, 2)}\u00a0kW`}
    />
  );
}

export function PowerFactorChart({ periods, least }: { periods: PeriodFigures[]; least?: string }): ReactNode {
  const t = useTranslations('points.analysis');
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
