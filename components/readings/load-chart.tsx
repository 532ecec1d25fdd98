'use client';

import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { ChartSeries } from '@/components/charts/chart-spec';
import { SelectField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { addDays, countDays, monthOf } from '@/lib/core/calendar';
import { grainFor, loadCurve, type LoadPoint } from '@/lib/readings/load-curve';
import type { Profile } from '@/lib/readings/profile';
import { daysOf, monthsOf } from '@/lib/readings/series';

interface LoadChartProps {
  profile: Profile;
  rkKw?: string | number;
  mrkKw?: string | number;
  /** A quarter-hour to point at, `YYYY-MM-DDTHH:mm`. The chart opens on its day. */
  highlight?: string;
}

/** The offtake over time, down to one day's quarter-hours. The plotting library loads only once it is shown. */
export function LoadChart({ profile, rkKw, mrkKw, highlight }: LoadChartProps): ReactNode {
  const t = useTranslations('readings.upload.chart');
  const f = useFormats();
  /** A month or a day; empty for the whole profile. It lapses when another quarter-hour is to be pointed at. */
  const [choice, setChoice] = useState<{ zoom: string; highlight?: string }>();
  const zoom = choice && choice.highlight === highlight ? choice.zoom : (highlight?.slice(0, 10) ?? '');
  const setZoom = (next: string): void => setChoice({ zoom: next, highlight });

  const { months, month, days, day, grain, rows } = useMemo(() => {
    const months = monthsOf(profile);
    const month = months.length === 1 ? months[0] : months.find(({ from }) => monthOf(from) === monthOf(zoom));
    const days = month ? Array.from({ length: countDays(month) }, (_, at) => addDays(month.from, at)) : [];
    const day = days.find((own) => own === zoom);
    const range = day ? { from: day, to: day } : (month ?? daysOf(profile));
    const grain = grainFor(range);
    return { months, month, days, day, grain, rows: loadCurve(profile, range, grain) };
  }, [profile, zoom]);

  const dayOf = ({ at }: LoadPoint): string => f.day(at.slice(0, 10));
  const name = (point: LoadPoint): string =>
    grain === 'month' ? f.month(point.at) : grain === 'day' ? dayOf(point) : f.wallTime(point.at);
  const tick = (point: LoadPoint): string =>
    day ? point.at.slice(11) : grain === 'month' ? f.month(point.at, 'short') : dayOf(point);
  const series: ChartSeries<LoadPoint>[] =
    grain === 'quarter'
      ? [{ label: t('power'), value: ({ meanKw }) => meanKw, kind: 'area', color: 1 }]
      : [
          { label: t('peak'), value: ({ peakKw }) => peakKw, kind: 'area', color: 2 },
          { label: t('mean'), value: ({ meanKw }) => meanKw, kind: 'area', color: 1 },
        ];
  const shades = [
    { label: t('missing'), applies: ({ missing }: LoadPoint) => missing, color: 6 as const },
    { label: t('estimated'), applies: ({ estimated }: LoadPoint) => estimated, color: 4 as const },
  ].filter(({ applies }) => rows.some(applies));
  const limits = [
    ...(rkKw ? [{ label: 'RK', value: rkKw, color: 3 as const }] : []),
    ...(mrkKw ? [{ label: 'MRK', value: mrkKw, color: 5 as const }] : []),
  ];
  const inView = highlight && highlight.startsWith(day ?? (month ? monthOf(month.from) : ''));
  const marked = inView ? rows.findLast(({ at }) => at <= highlight) : undefined;

  return (
    <div className="space-y-3">
      <Chart
        title={t('title')}
        description={t(`grain.${grain}`)}
        rows={rows}
        category={{ label: t('time'), value: name, tick }}
        series={series}
        shades={shades}
        limits={limits}
        marks={
          marked && highlight
            ? [{ label: day ? highlight.slice(11) : f.wallTime(highlight), category: name(marked) }]
            : []
        }
        format={(value) => `${f.number(value, 3)}\u00a0kW`}
      />
      <div className="grid max-w-md gap-2 min-[28rem]:grid-cols-2 print:hidden">
        {months.length > 1 && (
          <SelectField
            hideLabel
            label={t('month')}
            placeholder={t('whole')}
            options={months.map(({ from }) => ({ value: monthOf(from), label: f.month(from) }))}
            value={month ? monthOf(month.from) : ''}
            onChange={setZoom}
          />
        )}
        {month && days.length > 1 && (
          <SelectField
            hideLabel
            label={t('day')}
            placeholder={t('allDays')}
            options={days.map((value) => ({ value, label: f.day(value) }))}
            value={day ?? ''}
            onChange={(value) => setZoom(value || monthOf(month.from))}
          />
        )}
      </div>
    </div>
  );
}
