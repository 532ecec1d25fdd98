import clsx from 'clsx';
import { Check, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import type { Columns } from './use-columns';

/** The ranking, cheapest first. Each entry switches its column on or off. */
export function ColumnPicker({ columns }: { columns: Columns }): ReactNode {
  const t = useTranslations('compare.table');
  const f = useFormats();
  const fewest = Math.min(...columns.offered.map(({ amounts }) => amounts.charges?.lacks.length ?? 0));
  const isShown = ({ key }: { key: string }): boolean => columns.shown.some((column) => column.key === key);
  return (
    <ul
      aria-label={t('pick')}
      className={clsx('flex flex-wrap gap-1.5', columns.offered.every(isShown) && 'print:hidden')}
    >
      {columns.offered.map(({ key, label, name, amounts: { charges } }) => {
        const on = isShown({ key });
        return (
          <li key={key}>
            <button
              type="button"
              title={name}
              aria-pressed={on}
              aria-disabled={!columns.canToggle(key)}
              onClick={() => columns.canToggle(key) && columns.toggle(key)}
              className={clsx(
                'flex min-h-8 items-center gap-1.5 rounded-2xl border py-1 pr-3 pl-2 text-left text-xs transition-colors aria-disabled:cursor-default print:min-h-0 print:pl-3 [&>svg]:size-3.5 [&>svg]:shrink-0 print:[&>svg]:hidden',
                on ? 'border-accent/40 bg-accent-soft text-accent' : 'border-line-strong/60 text-muted hover:bg-sunken',
              )}
            >
              {on ? <Check /> : <Plus />}
              <span className={clsx('font-semibold', !on && 'text-ink')}>{label}</span>{' '}
              <span className="whitespace-nowrap tabular-nums">{charges?.value && f.euros(charges.value)}</span>
              {charges && charges.lacks.length > fewest && <span className="text-warning">{t('incomplete')}</span>}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
