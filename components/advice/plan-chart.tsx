import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSeries } from '@/components/charts/chart-spec';
import { useFormats } from '@/components/ui/use-formats';
import type { PlanMonth } from '@/lib/advice/result';
import { stretchesOf, type ShownAdvice } from '@/lib/advice/shown';

function Stretches({ plan, hasTypes }: { plan: PlanMonth[]; hasTypes: boolean }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  return (
    <ol aria-label={t('advice.page.plan.rk')} className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-2">
      {stretchesOf(plan).map(({ month, last, type, kw, amps }) => (
        <li key={month} className="bg-sunken rounded-lg px-3 py-2 text-xs leading-5">
          <p className="text-muted">{[...new Set([month, last])].map((each) => f.month(each, 'short')).join(' – ')}</p>
          <p className="text-sm font-semibold">{amps ? `${f.number(amps)} A` : `${f.number(kw, 1)} kW`}</p>
          {hasTypes && <p className="text-muted">{t(`tariff.rkType.${type}`)}</p>}
        </li>
      ))}
    </ol>
  );
}

type Row = ShownAdvice['recommended']['peaks'][number];

/** The coming months' expected peaks under the recommended RK, or under the breaker where that is the RK. */
export function PlanChart({ advice }: { advice: ShownAdvice }): ReactNode {
  const t = useTranslations('advice.page.plan');
  const f = useFormats();
  const { recommended, current } = advice;
  const { peaks, rkPlan, rk, mrkKw } = recommended;
  if (peaks.every(({ kw }) => kw === null)) return null;
  const advised = (row: Row): string | undefined => rkPlan.find(({ month }) => month === row.month)?.kw;
  const present = current?.rkPlan.at(-1)?.kw;
  // An RK that equals MRK, or the advised one, would only hide that line.
  const showsPresent = present !== undefined && present !== mrkKw && rkPlan.some(({ kw }) => kw !== present);
  const series: ChartSeries<Row>[] = [
    { label: t('peak'), value: ({ kw }) => kw ?? undefined, color: 2 },
    { label: t('high'), value: ({ high }) => high ?? undefined, kind: 'line', color: 4, dashed: true },
  ];
  if (showsPresent) series.push({ label: t('present'), value: () => present, kind: 'step', color: 3, dashed: true });
  if (rkPlan.length > 0) series.push({ label: t('advised'), value: advised, kind: 'step', color: 1 });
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
        series={series}
        limits={mrkKw ? [{ label: 'MRK', value: mrkKw, color: 5 }] : []}
        format={(kw) => `${f.number(kw, 1)} kW`}
      />
      {!rk && rkPlan.length > 0 && <Stretches plan={rkPlan} hasTypes={advice.voltage !== 'NN'} />}
    </div>
  );
}
