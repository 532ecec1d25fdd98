'use client';

import { ChartColumn, Table2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';

export interface LegendEntry {
  label: string;
  color: string;
  line?: boolean;
}

interface ChartFrameProps {
  title: string;
  description?: ReactNode;
  legend?: LegendEntry[];
  /** The same figures as a table. */
  table: ReactNode;
  children: ReactNode;
}

export function ChartFrame({ title, description, legend = [], table, children }: ChartFrameProps): ReactNode {
  const t = useTranslations('common');
  const id = useId();
  const [asTable, setAsTable] = useState(false);
  return (
    <figure aria-labelledby={id} className="min-w-0">
      <div className="mb-3 flex items-start justify-between gap-3">
        <div className="min-w-0">
          <p id={id} className="text-sm leading-8 font-semibold">
            {title}
          </p>
          {description && <p className="text-muted text-xs leading-5">{description}</p>}
        </div>
        <Button
          variant="ghost"
          size="sm"
          icon={asTable ? <ChartColumn /> : <Table2 />}
          onClick={() => setAsTable(!asTable)}
        >
          <span className="max-sm:sr-only">{t(asTable ? 'showChart' : 'showTable')}</span>
        </Button>
      </div>
      {asTable ? <div className="max-h-112 overflow-y-auto print:max-h-none">{table}</div> : children}
      {!asTable && legend.length > 1 && (
        <ul className="text-muted mt-3 flex flex-wrap gap-x-4 gap-y-1 text-xs">
          {legend.map(({ label, color, line }) => (
            <li key={label} className="flex items-center gap-1.5">
              <span className={line ? 'h-0.5 w-3.5' : 'size-2.5 rounded-xs'} style={{ background: color }} />
              {label}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}
