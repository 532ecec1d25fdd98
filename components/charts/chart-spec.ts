/** A decimal string is plotted as a float, but the tooltip and the table format the string itself. */
export type ChartValue = string | number;

export interface ChartSeries<Row> {
  label: string;
  value: (row: Row) => ChartValue | undefined;
  kind?: 'bar' | 'line' | 'step' | 'area';
  /** One of the theme's six chart colours; by default the series' place in the list. */
  color?: 1 | 2 | 3 | 4 | 5 | 6;
  dashed?: boolean;
}

export interface ChartSpec<Row> {
  title: string;
  rows: readonly Row[];
  /** What tells the rows apart. `tick` is a shorter form for the axis. */
  category: { label: string; value: (row: Row) => string; tick?: (row: Row) => string };
  series: ChartSeries<Row>[];
  /** A value with its unit. */
  format: (value: ChartValue) => string;
  formatTick?: (value: number) => string;
  /** Level lines across the plot, such as MRK. */
  limits?: { label: string; value: ChartValue; color?: ChartSeries<Row>['color'] }[];
  /** Rows to point at, by their category's value. */
  marks?: { label: string; category: string }[];
  /** Rows to set off by a tint over the plot's whole height, such as gaps. */
  shades?: { label: string; applies: (row: Row) => boolean; color: ChartSeries<Row>['color'] }[];
  stacked?: boolean;
  /** The value axis starts near the lowest value instead of at zero. */
  zoom?: boolean;
}

export function chartColor(color: number | undefined, index: number): string {
  return `var(--color-chart-${color ?? (index % 6) + 1})`;
}
