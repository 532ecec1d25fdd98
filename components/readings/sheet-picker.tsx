import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/inputs';
import { columnLetter, writeAddress, type Address } from '@/lib/readings/file/address';
import type { FileOptions } from '@/lib/readings/options';
import type { Glimpse } from '@/lib/readings/reading';

interface SheetPickerProps {
  sheets: Glimpse[];
  pending: boolean;
  onPick: (name: string, cells: NonNullable<FileOptions['cells']>) => void;
}

const EDGE = 'bg-sunken text-muted sticky border px-2 py-1 text-center font-medium';

/** Shows a sheet that could not be read, for the user to point at its first date and then at the value beside or under it. */
export function SheetPicker({ sheets, pending, onPick }: SheetPickerProps): ReactNode {
  const t = useTranslations('readings.upload');
  const [chosen, setChosen] = useState<string>();
  const [date, setDate] = useState<Address>();
  const sheet = sheets.find(({ name }) => name === chosen) ?? sheets[0];
  if (!sheet) return null;
  const columns = Array.from({ length: Math.max(...sheet.rows.map((cells) => cells.length)) }, (_, column) => column);

  const cellAt = (at: Address, text: string): ReactNode => {
    const picked = date?.row === at.row && date.column === at.column;
    const offered = !date || picked || (/\d/.test(text) && (date.row === at.row || date.column === at.column));
    const pick = (): void => {
      if (date && !picked) onPick(sheet.name, { dates: writeAddress(date), values: writeAddress(at) });
      setDate(date ? undefined : at);
    };
    return (
      <button
        type="button"
        aria-label={`${writeAddress(at)}: ${text}`}
        aria-pressed={picked}
        disabled={pending || !offered}
        onClick={pick}
        className={clsx(
          'block min-h-8 w-full max-w-52 truncate px-2 py-1 text-left tabular-nums -outline-offset-2',
          picked ? 'bg-accent text-on-accent' : offered ? 'hover:bg-accent-soft' : 'text-muted',
          date && offered && !picked && 'bg-accent-soft font-medium',
        )}
      >
        {text}
      </button>
    );
  };

  return (
    <section aria-label={t('picker.title')} className="space-y-3 rounded-xl border px-4 py-3 print:hidden">
      <div>
        <p className="text-sm font-semibold">{t('picker.title')}</p>
        <p className="text-muted text-xs leading-5 wrap-anywhere">{t('picker.why', { name: sheet.name })}</p>
      </div>
      {sheets.length > 1 && (
        <SelectField
          label={t('source')}
          options={sheets.map(({ name }) => ({ value: name, label: name }))}
          value={sheet.name}
          onChange={(name) => {
            setChosen(name);
            setDate(undefined);
          }}
        />
      )}
      <div className="flex min-h-8 items-center justify-between gap-3">
        <p role="status" className="text-accent text-sm font-medium">
          {t(date ? 'picker.value' : 'picker.date')}
        </p>
        {date && (
          <Button size="sm" variant="ghost" onClick={() => setDate(undefined)}>
            {t('picker.back')}
          </Button>
        )}
      </div>
      <div role="group" aria-label={sheet.name} tabIndex={0} className="relative max-h-80 overflow-auto">
        <table className="text-xs whitespace-nowrap">
          <thead>
            <tr>
              <th scope="col" className={clsx(EDGE, 'top-0 left-0 z-10')}>
                <span className="sr-only">{t('row')}</span>
              </th>
              {columns.map((column) => (
                <th key={column} scope="col" className={clsx(EDGE, 'top-0 min-w-16')}>
                  {columnLetter(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sheet.rows.map((cells, row) => (
              <tr key={row}>
                <th scope="row" className={clsx(EDGE, 'left-0')}>
                  {row + 1}
                </th>
                {columns.map((column) => (
                  <td key={column} className="border p-0">
                    {cells[column] && cellAt({ row, column }, cells[column])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
