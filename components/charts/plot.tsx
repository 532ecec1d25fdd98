import type { ReactNode } from 'react';
import {
  Area,
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { useFormats } from '@/components/ui/use-formats';
import { chartColor, type ChartSpec } from './chart-spec';

const AXIS = { tickLine: false, axisLine: false, tick: { fill: 'var(--color-muted)' } };
const DASHES = '5 4';

function Figures<Row>({ row, spec }: { row: Row; spec: ChartSpec<Row> }): ReactNode {
  return (
    <div className="bg-surface shadow-overlay rounded-lg border px-3 py-2 tabular-nums">
      <p className="font-semibold">{spec.category.value(row)}</p>
      {spec.series.map(({ label, value, color }, index) => {
        const figure = value(row);
        if (figure === undefined) return null;
        return (
          <p key={label} className="mt-1 flex items-center gap-2">
            <span className="size-2 rounded-xs" style={{ background: chartColor(color, index) }} />
            <span className="text-muted flex-1">{label}</span>
            {spec.format(figure)}
          </p>
        );
      })}
      {spec.shades?.map(
        ({ label, applies }) =>
          applies(row) && (
            <p key={label} className="text-muted mt-1">
              {label}
            </p>
          ),
      )}
    </div>
  );
}

export default function Plot<Row>(spec: ChartSpec<Row>): ReactNode {
  const f = useFormats();
  const { title, rows, category, series, limits = [], marks = [], shades = [], stacked, zoom } = spec;
  const data = rows.map((row, index) => ({
    index,
    ...Object.fromEntries(shades.map(({ applies }, place) => [`shade${place}`, Number(applies(row))])),
    ...Object.fromEntries(
      series.map(({ value }, place) => [`s${place}`, value(row) === undefined ? null : Number(value(row))]),
    ),
  }));
  const categoryAxis = {
    ...AXIS,
    type: 'category' as const,
    dataKey: 'index',
    tickFormatter: (index: number) => {
      const row = rows[index];
      return row === undefined ? '' : (category.tick ?? category.value)(row);
    },
  };
  const valueAxis = {
    ...AXIS,
    type: 'number' as const,
    domain: zoom ? ['auto', 'auto'] : undefined,
    tickFormatter: spec.formatTick ?? ((value: number) => f.number(value, 2)),
  };
  return (
    <ResponsiveContainer>
      <ComposedChart
        data={data}
        aria-label={title}
        stackOffset="sign"
        margin={{ top: marks.length > 0 ? 20 : 8, right: 12, bottom: 0, left: 0 }}
      >
        <CartesianGrid stroke="var(--color-line)" vertical={false} />
        <XAxis {...categoryAxis} minTickGap={rows.length > 24 ? 40 : 8} />
        <YAxis {...valueAxis} width="auto" />
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: 'var(--color-line-strong)' }}
          content={({ active, label }) => {
            const row = rows[Number(label)];
            return active && row !== undefined ? <Figures row={row} spec={spec} /> : null;
          }}
        />
        {shades.length > 0 && <YAxis yAxisId="shade" domain={[0, 1]} hide />}
        {shades.map(({ label, color }, place) => (
          <Area
            key={label}
            yAxisId="shade"
            dataKey={`shade${place}`}
            type="step"
            stroke="none"
            fill={chartColor(color, 0)}
            fillOpacity={0.28}
            activeDot={false}
            isAnimationActive={false}
          />
        ))}
        {series.map(({ kind = 'bar', color, dashed }, index) => {
          const paint = chartColor(color, index);
          const shared = { dataKey: `s${index}`, isAnimationActive: false };
          const stackId = stacked ? 'stack' : undefined;
          if (kind === 'bar')
            return (
              <Bar
                key={index}
                {...shared}
                stackId={stackId}
                fill={paint}
                maxBarSize={36}
                radius={stacked ? 0 : 3}
                stroke={stacked ? 'var(--color-surface)' : undefined}
              />
            );
          if (kind === 'area')
            return <Area key={index} {...shared} stackId={stackId} stroke={paint} fill={paint} fillOpacity={0.2} />;
          return (
            <Line
              key={index}
              {...shared}
              type={kind === 'step' ? 'step' : 'linear'}
              stroke={paint}
              strokeWidth={2}
              strokeDasharray={dashed ? DASHES : undefined}
              dot={rows.length === 1}
            />
          );
        })}
        {limits.map(({ label, value, color }, index) => (
          <ReferenceLine
            key={label}
            y={Number(value)}
            ifOverflow="extendDomain"
            stroke={chartColor(color, series.length + index)}
            strokeWidth={1.5}
            strokeDasharray={DASHES}
          />
        ))}
        {marks.map((mark) => (
          <ReferenceLine
            key={mark.label}
            x={rows.findIndex((row) => category.value(row) === mark.category)}
            stroke="var(--color-line-strong)"
            strokeDasharray={DASHES}
            label={{ value: mark.label, position: 'top', fill: 'var(--color-ink)' }}
          />
        ))}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
