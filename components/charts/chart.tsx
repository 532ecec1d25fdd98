'use client';

import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Skeleton } from '@/components/ui/progress';
import { Table } from '@/components/ui/table';
import { ChartFrame } from './chart-frame';
import { chartColor, type ChartSpec } from './chart-spec';
import type PlotComponent from './plot';

const Plot = dynamic(() => import('./plot'), {
  ssr: false,
  loading: () => <Skeleton className="h-full" />,
}) as typeof PlotComponent;

type ChartProps<Row> = ChartSpec<Row> & { description?: ReactNode; height?: number };

/** A chart with its legend and its table. The plotting library loads only once one is shown. */
export function Chart<Row>({ description, height = 260, ...spec }: ChartProps<Row>): ReactNode {
  const { title, rows, category, series, format, limits = [], shades = [] } = spec;
  const legend = [
    ...series.map(({ label, color, kind }, index) => ({
      label,
      color: chartColor(color, index),
      line: kind === 'line' || kind === 'step',
    })),
    ...shades.map(({ label, color }) => ({ label, color: chartColor(color, 0) })),
    ...limits.map(({ label, value, color }, index) => ({
      label: `${label} ${format(value)}`,
      color: chartColor(color, series.length + index),
      line: true,
    })),
  ];
  const figures = [...series, ...limits.map(({ label, value }) => ({ label, value: () => value }))];
  const columns = figures.map(({ label, value }) => ({
    header: label,
    numeric: true,
    cell: (row: Row) => {
      const figure = value(row);
      return figure === undefined ? '–' : format(figure);
    },
  }));
  const shaded = shades.map(({ label, applies }) => ({
    header: label,
    cell: (row: Row) => (applies(row) ? label : ''),
  }));
  const table = (
    <Table
      caption={title}
      rows={rows}
      columns={[{ header: category.label, cell: category.value }, ...columns, ...shaded]}
    />
  );
  return (
    <ChartFrame title={title} description={description} legend={legend} table={table}>
      <div style={{ height }} className="text-xs">
        <Plot {...spec} />
      </div>
    </ChartFrame>
  );
}
