import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSeries, ChartValue } from '@/components/charts/chart-spec';
import { useFormats } from '@/components/ui/use-formats';
import type { MonthPeaks, PlanMonth } from '@/lib/advice/result';
import { stretchesOf, type Choice, type ShownAdvice } from '@/lib/advice/shown';
import { RK_TYPES } from '@/lib/tariff/vocabulary';

function Stretches({ plan }: { plan: PlanMonth[] }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  return (
    <ol aria-label={t('advice.page.plan.rk')} className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-2">
      {stretchesOf(plan).map(({ month, last, type, kw }) => (
        <li key={month} className="bg-sunken rounded-lg px-3 py-2 text-xs leading-5">
          <p className="text-muted">{[...new Set([month, last])].map((each) => f.month(each, 'short')).join(' – ')}</p>
          <p className="text-sm font-semibold">{f.number(kw)} kW</p>
          <p className="text-muted">{t(`tariff.rkType.${type}`)}</p>
        </li>
      ))}
    </ol>
  );
}

export function PlanChart({ advice, choice }: { advice: ShownAdvice; choice: Choice }): ReactNode {
  const t = useTranslations('advice.page.plan');
  const f = useFormats();
  const { peaks, current } = advice;
  const { rkPlan, rk, mrkKw } = choice;
  if (peaks.every(({ kw }) => kw === null)) return null;
  const line = (label: string, plan: PlanMonth[], look: Partial<ChartSeries<MonthPeaks>>): ChartSeries<MonthPeaks>[] =>
    plan.length > 0
      ? [{ label, kind: 'step', value: (row) => plan.find(({ month }) => month === row.month)?.kw, ...look }]
      : [];
  // An RK that simply equals MRK would only hide its line.
  const present = current?.rkPlan.some(({ kw }) => kw !== mrkKw) ? current.rkPlan : [];
  return (
    <div className="space-y-4">
      <Chart
        title={t(rkPlan.length > 0 ? 'title' : 'breakerTitle')}
        rows={peaks}
        category={{
          label: t('month'),
          value: ({ month }) => f.month(month),
          tick: ({ month }) => f.month(month, 'short'),
        }}
        series={[
          { label: t('peak'), value: ({ kw }) => kw ?? undefined, color: 2 },
          ...line(t('present'), present, { color: 3, dashed: true }),
          ...line(t('advised'), rkPlan, { color: 1 }),
        ]}
        limits={mrkKw ? [{ label: 'MRK', value: mrkKw, color: 5 }] : []}
        format={(kw) => `${f.number(kw, 2)} kW`}
      />
      {!rk && rkPlan.length > 0 && <Stretches plan={rkPlan} />}
    </div>
  );
}

export function CurveChart({ advice: { curve } }: { advice: ShownAdvice }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  if (!curve) return null;
  const { points, unit } = curve;
  const types = RK_TYPES.filter((type) => points[0]?.totals[type]);
  const name = ({ value }: { value: ChartValue }): string => `${f.number(value)} ${unit}`;
  const [lowest] = points.toSorted((a, b) => Number(a.totals['12m']) - Number(b.totals['12m']));
  return (
    <Chart
      zoom
      title={t('advice.page.curve.title')}
      description={t('advice.page.curve.text', { rate: curve.rate })}
      rows={points}
      category={{ label: 'RK', value: name }}
      series={types.map((type, index) => ({
        label: types.length > 1 ? t(`tariff.rkType.${type}`) : t('advice.page.offer.cost'),
        value: ({ totals }: (typeof points)[number]) => totals[type],
        kind: 'line',
        color: ([1, 3, 4] as const)[index],
      }))}
      marks={lowest ? [{ label: name(lowest), category: name(lowest) }] : []}
      format={(total) => f.euros(total)}
      formatTick={(total) => f.euros(total, 0)}
    />
  );
}
