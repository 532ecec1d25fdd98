import { useTranslations } from 'next-intl';
import { useMemo, useState, type PointerEvent, type ReactNode } from 'react';
import { ChartFrame } from '@/components/charts/chart-frame';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { heatMap, hourlyMeans, HOURS_A_DAY, type HeatMap as Grid } from '@/lib/analytics/heat-map';
import type { Profile } from '@/lib/readings/profile';

const SHADES = 10;
const HOURS = Array.from({ length: HOURS_A_DAY }, (_, hour) => hour);
const MOST_LABELS = 6;

const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
const paint = (shade: number): string =>
  `color-mix(in oklab, var(--color-accent-strong) ${(100 * shade) / (SHADES - 1)}%, var(--color-accent-soft))`;

/** One path for each shade, as a year has 8,760 cells. */
function pathsOf({ kw, highest }: Grid): string[] {
  const paths = Array.from({ length: SHADES }, () => '');
  kw.forEach((value, cell) => {
    if (Number.isNaN(value)) return;
    const shade = Math.min(SHADES - 1, Math.floor((SHADES * value) / (highest || 1)));
    paths[shade] += `M${Math.floor(cell / HOURS_A_DAY)} ${cell % HOURS_A_DAY}h1v1h-1z`;
  });
  return paths;
}

function MeansTable({ grid, caption }: { grid: Grid; caption: string }): ReactNode {
  const t = useTranslations('points.heat');
  const f = useFormats();
  const columns = hourlyMeans(grid).map(({ month, kw }) => ({
    header: f.month(month, 'short'),
    numeric: true,
    cell: (hour: number) => ((kw[hour] ?? NaN) >= 0 ? f.number(kw[hour] ?? 0, 1) : '–'),
  }));
  return <Table caption={caption} rows={HOURS} columns={[{ header: t('hourKw'), cell: clock }, ...columns]} />;
}

/** Each hour's mean power: days run across, hours down. */
export function HeatMap({ profile }: { profile: Profile }): ReactNode {
  const t = useTranslations('points.heat');
  const f = useFormats();
  const grid = useMemo(() => heatMap(profile), [profile]);
  const paths = useMemo(() => pathsOf(grid), [grid]);
  const [pointed, setPointed] = useState<{ day: number; hour: number }>();
  const { days, kw, highest } = grid;
  const firsts = days.flatMap((day, index) => (index === 0 || day.endsWith('-01') ? { day, index } : []));
  const spaced = firsts.filter(({ index }, place) => (firsts[place + 1]?.index ?? Infinity) - index > days.length / 16);
  const labels = spaced.filter((_, place) => place % Math.ceil(spaced.length / MOST_LABELS) === 0);
  const point = ({ clientX, clientY, currentTarget }: PointerEvent<SVGElement>): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const cell = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    setPointed({ day: cell((clientX - left) / width, days.length), hour: cell((clientY - top) / height, HOURS_A_DAY) });
  };
  const value = pointed ? (kw[pointed.day * HOURS_A_DAY + pointed.hour] ?? NaN) : NaN;
  return (
    <ChartFrame title={t('title')} description={t('text')} table={<MeansTable grid={grid} caption={t('title')} />}>
      <div className="text-muted grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-xs tabular-nums">
        <div aria-hidden className="-my-2 flex flex-col justify-between">
          {[0, 6, 12, 18, 24].map((hour) => (
            <span key={hour}>{clock(hour)}</span>
          ))}
        </div>
        <svg
          role="img"
          aria-label={t('title')}
          viewBox={`0 0 ${days.length} ${HOURS_A_DAY}`}
          preserveAspectRatio="none"
          shapeRendering="crispEdges"
          className="mt-0 h-56 w-full cursor-crosshair rounded-md border"
          onPointerMove={point}
          onPointerDown={point}
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(undefined)}
        >
          {paths.map((path, shade) => (
            <path key={shade} d={path} style={{ fill: paint(shade) }} />
          ))}
          {pointed && <rect x={pointed.day} y={pointed.hour} width={1} height={1} className="fill-chart-3" />}
        </svg>
        <div aria-hidden className="relative col-start-2 mt-1.5 h-4 overflow-hidden">
          {labels.map(({ day, index }, place) => (
            <span
              key={day}
              className={`absolute whitespace-nowrap ${place % 2 ? 'max-sm:hidden' : ''}`}
              style={{ left: `${(100 * index) / days.length}%` }}
            >
              {f.month(day, 'short')}
            </span>
          ))}
        </div>
        <div className="col-span-2 mt-3 flex flex-wrap items-center justify-between gap-x-6 gap-y-1">
          <p className="flex items-center gap-2">
            0
            <span className="flex overflow-hidden rounded-xs">
              {paths.map((_, shade) => (
                <span key={shade} className="h-2.5 w-3" style={{ background: paint(shade) }} />
              ))}
            </span>
            {f.number(highest, 1)}&nbsp;kW
          </p>
          <p className={pointed ? 'text-ink font-medium' : 'print:hidden'}>
            {pointed
              ? `${f.day(days[pointed.day] ?? '')}, ${clock(pointed.hour)} – ${clock(pointed.hour + 1)}: ${
                  value >= 0 ? `${f.number(value, 2)}\u00a0kW` : t('noReading')
                }`
              : t('point')}
          </p>
        </div>
      </div>
    </ChartFrame>
  );
}
