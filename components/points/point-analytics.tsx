'use client';

import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { LoadChart } from '@/components/readings/load-chart';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Stat, StatGroup } from '@/components/ui/stat';
import { useFormats } from '@/components/ui/use-formats';
import type { Analysis } from '@/lib/analytics/analyse';
import type { Worded } from '@/lib/i18n/message';
import { unpackProfile } from '@/lib/readings/pack';
import type { PointAnalysis } from '@/lib/server/points/analyse-point';
import { CostCard } from './cost-card';
import { HeatMap } from './heat-map';
import { QueryChoice } from './query-choice';
import { ConsumptionChart, isOver, PeaksChart, PowerFactorChart, steady } from './usage-charts';

function Headline({ analysis }: { analysis: Worded<Analysis> }): ReactNode {
  const t = useTranslations('points');
  const f = useFormats();
  const { periods, costs, kwh, total, leastCos } = analysis;
  const [highest] = periods.filter(({ peakKw }) => peakKw).sort((a, b) => Number(b.peakKw) - Number(a.peakKw));
  const [worst] = periods.filter(({ cos }) => cos).sort((a, b) => Number(a.cos) - Number(b.cos));
  const whatIf = costs.some((cost) => cost.whatIf);
  return (
    <Card>
      <StatGroup>
        <Stat
          label={
            <>
              {t('analysis.cost')} {whatIf && <Badge>{t('cost.whatIf')}</Badge>}
            </>
          }
          value={costs.length > 0 ? f.euros(total) : '–'}
          hint={t('cost.hint')}
        />
        <Stat
          label={t('analysis.consumption')}
          value={Number(kwh) ? `${f.number(kwh, 0)}\u00a0kWh` : '–'}
          hint={`${f.day(analysis.from)} – ${f.day(analysis.to)}`}
        />
        {highest?.peakKw && (
          <Stat
            label={t('analysis.highest')}
            value={`${f.number(highest.peakKw, 1)}\u00a0kW`}
            tone={isOver(highest) ? 'warning' : 'neutral'}
            hint={highest.peakAt ? f.wallTime(highest.peakAt) : periodName(f, highest)}
          />
        )}
        {worst?.cos && (
          <Stat
            label={t('analysis.worst')}
            value={f.printed(worst.cos)}
            tone={Number(worst.cos) < Number(leastCos) ? 'warning' : 'neutral'}
            hint={periodName(f, worst)}
          />
        )}
      </StatGroup>
      {whatIf && <p className="text-muted mt-4 border-t pt-3 text-xs leading-5">{t('cost.whatIfText')}</p>}
    </Card>
  );
}

interface PointAnalyticsProps extends Worded<PointAnalysis> {
  /** Stands beside the choice of period, which sets `?year=`. */
  children?: ReactNode;
  /** Stands below the headline figures. */
  warnings?: ReactNode;
}

/** A point's cost, consumption, peaks, power factor and load. Show it only where `years` is not empty. */
export function PointAnalytics({
  analysis,
  years,
  year,
  profile: packed,
  children,
  warnings,
}: PointAnalyticsProps): ReactNode {
  const t = useTranslations('points.analysis');
  const f = useFormats();
  const profile = useMemo(() => packed && unpackProfile(packed), [packed]);
  const options = [{ value: '', label: t('latest') }, ...years.map(String).map((value) => ({ value, label: value }))];
  const periods = analysis?.periods ?? [];
  const [rkKw, mrkKw] = [steady(periods, 'rkKw'), steady(periods, 'mrkKw')];
  const metered = !analysis?.costs.length || analysis.costs.some(({ kwh }) => kwh !== null);
  const charts = [
    metered && <ConsumptionChart key="energy" periods={periods} />,
    periods.some(({ peakKw }) => peakKw) && <PeaksChart key="peaks" periods={periods} />,
    periods.some(({ cos }) => cos) && <PowerFactorChart key="cos" periods={periods} least={analysis?.leastCos} />,
  ].filter(Boolean);
  return (
    <div className="space-y-6">
      <div className="flex flex-wrap items-center justify-between gap-3 empty:hidden">
        {years.length > 1 && (
          <QueryChoice name="year" label={t('period')} options={options} value={String(year ?? '')} />
        )}
        {children}
      </div>
      {!analysis && (
        <Card>
          <EmptyState title={t('emptyYear')}>{t('emptyYearText')}</EmptyState>
        </Card>
      )}
      {analysis && <Headline analysis={analysis} />}
      {warnings}
      {analysis?.unpriced.map(({ reasons, ...days }) => (
        <Alert key={days.from} tone="warning" title={t('unpriced', { period: periodName(f, days) })}>
          {reasons.join(' ')}
        </Alert>
      ))}
      {analysis && analysis.costs.length > 0 && <CostCard analysis={analysis} profile={profile} />}
      {analysis && (
        <div className="grid gap-6 empty:hidden xl:grid-cols-2">
          {charts.map((chart, index) => (
            <Card key={index} className="xl:first:nth-last-[odd]:col-span-2">
              {chart}
            </Card>
          ))}
        </div>
      )}
      {profile && (
        <>
          <Card>
            <HeatMap profile={profile} />
          </Card>
          <Card>
            <LoadChart profile={profile} rkKw={rkKw === mrkKw ? undefined : rkKw} mrkKw={mrkKw} />
          </Card>
        </>
      )}
      {analysis && metered && !profile && <Alert>{t('totalsOnly')}</Alert>}
    </div>
  );
}
