import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSeries } from '@/components/charts/chart-spec';
import { periodName } from '@/components/pricing/period-name';
import { LoadChart } from '@/components/readings/load-chart';
import { Card } from '@/components/ui/card';
import { Stat, StatGroup } from '@/components/ui/stat';
import { useFormats } from '@/components/ui/use-formats';
import { countDays, covers } from '@/lib/core/calendar';
import type { Profile } from '@/lib/readings/profile';
import type { Usage } from '@/lib/readings/usage';
import type { Limits } from '@/lib/server/compare/limits';
import { usageFacts } from '../../usage-facts';

interface WhatWasReadProps {
  usage: Usage[];
  profile: Profile | undefined;
  /** Known once the point has been compared. */
  limits?: Limits[];
}

export default function WhatWasRead({ usage, profile, limits = [] }: WhatWasReadProps): ReactNode {
  const t = useTranslations('compare.read');
  const f = useFormats();
  const facts = usageFacts(usage);
  if (!facts) return null;
  const kw = (value: string | number): string => `${f.number(value, 2)}\u00a0kW`;
  const category = {
    label: t('period'),
    value: (period: Usage) => periodName(f, period),
    tick: ({ from }: Usage) => f.month(from, 'short'),
  };
  const limitsOf = ({ to }: Usage): Limits | undefined => limits.find((days) => covers(days, { from: to, to }));
  /** The one value that holds throughout, if there is one. */
  const steady = (key: 'rkKw' | 'mrkKw'): string | undefined =>
    new Set(limits.map((days) => days[key])).size === 1 ? limits[0]?.[key] : undefined;
  const same = limits.every(({ rkKw, mrkKw }) => rkKw === mrkKw);
  const lines = [
    ...(same ? [] : [{ label: 'RK', key: 'rkKw', color: 3 } as const]),
    { label: same ? 'RK = MRK' : 'MRK', key: 'mrkKw', color: 5 } as const,
  ].filter(() => limits.length > 0);
  const series: ChartSeries<Usage>[] = [
    { label: t('peak'), value: ({ peakKw }) => peakKw },
    ...lines
      .filter(({ key }) => !steady(key))
      .map(({ label, key, color }) => ({
        label,
        color,
        kind: 'step' as const,
        value: (period: Usage) => limitsOf(period)?.[key],
      })),
  ];
  const over = usage.filter((period) => Number(period.peakKw) > Number(limitsOf(period)?.rkKw)).length;
  const absentDays = countDays(facts) - facts.days;
  const gaps = [
    absentDays > 0 && t('absentDays', { count: absentDays }),
    facts.missing > 0 && t('missing', { count: facts.missing }),
    facts.estimated > 0 && t('estimated', { count: facts.estimated }),
  ].filter(Boolean);
  const gappy = usage.filter(({ quality }) => quality?.missing).map(({ from }) => f.month(from, 'short'));
  return (
    <Card id="read" title={t('title')}>
      <div className="space-y-7">
        <StatGroup>
          <Stat
            label={t('period')}
            value={t('days', { count: facts.days })}
            hint={`${f.day(facts.from)} – ${f.day(facts.to)}`}
          />
          <Stat label={t('energy')} value={`${f.number(facts.kwh, 0)}\u00a0kWh`} />
          {facts.peak && (
            <Stat label={t('highest')} value={kw(facts.peak.kw)} hint={facts.peak.at && f.wallTime(facts.peak.at)} />
          )}
          <Stat
            label={t('gaps')}
            tone={gaps.length > 0 ? 'warning' : 'neutral'}
            value={gaps[0] ?? t('noGaps')}
            hint={[...gaps.slice(1), ...gappy].join(', ')}
          />
        </StatGroup>
        {facts.peak && (
          <Chart
            title={t(limits.length > 0 ? 'peaks' : 'peaksAlone')}
            description={limits.length > 0 && t('over', { count: over })}
            height={220}
            rows={usage}
            category={category}
            series={series}
            limits={lines.flatMap(({ label, key, color }) => {
              const value = steady(key);
              return value ? { label, value, color } : [];
            })}
            format={kw}
          />
        )}
        {profile ? (
          <LoadChart profile={profile} rkKw={same ? undefined : steady('rkKw')} mrkKw={steady('mrkKw')} />
        ) : (
          usage.length > 1 && (
            <Chart
              title={t('energyByPeriod')}
              height={220}
              rows={usage}
              category={category}
              series={[{ label: t('energy'), value: ({ kwh }) => kwh }]}
              format={(value) => `${f.number(value, 0)}\u00a0kWh`}
            />
          )
        )}
      </div>
    </Card>
  );
}
