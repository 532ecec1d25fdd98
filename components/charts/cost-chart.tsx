import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { useFormats } from '@/components/ui/use-formats';
import type { CostByGroup, CostGroup } from '@/lib/pricing/cost-groups';

const COLOURS = { fixed: 4, energy: 1, nt: 2, losses: 6, overruns: 5, reactive: 3 } as const satisfies Record<
  CostGroup,
  number
>;

interface CostChartProps {
  title: string;
  /** What the rows are, such as months. */
  category: string;
  rows: { label: string; groups: CostByGroup }[];
}

/** Costs, each stacked from its groups of charges. */
export function CostChart({ title, category, rows }: CostChartProps): ReactNode {
  const t = useTranslations('common.costs');
  const f = useFormats();
  const shown = (Object.keys(COLOURS) as CostGroup[]).filter((group) =>
    rows.some(({ groups }) => Number(groups[group])),
  );
  return (
    <Chart
      stacked
      title={title}
      rows={rows}
      category={{ label: category, value: ({ label }) => label }}
      series={shown.map((group) => ({
        label: t(group),
        color: COLOURS[group],
        value: ({ groups }: (typeof rows)[number]) => groups[group],
      }))}
      format={(value) => f.euros(value)}
      formatTick={(value) => f.euros(value, Number.isInteger(value) ? 0 : 2)}
    />
  );
}
