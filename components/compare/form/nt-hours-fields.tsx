import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { SelectField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { DEFAULT_NT_HOURS } from '@/lib/readings/default-nt-hours';
import { QUARTERS_A_DAY } from '@/lib/readings/series';
import { slotsOf } from '@/lib/readings/reduce';
import type { NtHours, TimeWindow } from '@/lib/core/time-window';
import type { FormProps } from '../state/inputs';

const twoDigits = (value: number): string => String(value).padStart(2, '0');
const TIMES = Array.from({ length: QUARTERS_A_DAY + 1 }, (_, quarter) => {
  const value = `${twoDigits(Math.floor(quarter / 4))}:${twoDigits((quarter % 4) * 15)}`;
  return { value, label: value };
});
const MOST_WINDOWS = 24;
const NEW_WINDOW: TimeWindow = { from: '13:00', to: '15:00' };

interface NtWindowsProps {
  /** The NT hours a day that the rates have. */
  length: number;
  windows: TimeWindow[];
  onChange: (windows: TimeWindow[]) => void;
  /** Further buttons. */
  children?: ReactNode;
}

export function NtWindows({ length, windows, onChange, children }: NtWindowsProps): ReactNode {
  const t = useTranslations('compare.nt');
  const f = useFormats();
  const hours = slotsOf(windows).length / 7 / 4;
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">{t('rates', { hours: length })}</legend>
      {windows.map((window, index) => (
        <div key={index} className="grid grid-cols-[1fr_auto_1fr_auto] items-center gap-x-2">
          <SelectField
            hideLabel
            label={t('from')}
            options={TIMES.slice(0, -1)}
            value={window.from}
            onChange={(from) => onChange(windows.with(index, { ...window, from }))}
          />
          –
          <SelectField
            hideLabel
            label={t('to')}
            options={TIMES}
            value={window.to}
            onChange={(to) => onChange(windows.with(index, { ...window, to }))}
          />
          <IconButton
            label={t('remove')}
            icon={<X />}
            disabled={windows.length === 1}
            onClick={() => onChange(windows.toSpliced(index, 1))}
          />
          {window.weekdays && (
            <p className="text-muted col-span-full text-xs">{t('onDays', { days: window.weekdays.join(', ') })}</p>
          )}
        </div>
      ))}
      {hours !== length && (
        <p className="text-warning text-xs font-medium">
          {t('otherLength', { given: f.number(hours, 2), hours: length })}
        </p>
      )}
      <div className="flex flex-wrap gap-2">
        <Button
          size="sm"
          icon={<Plus />}
          disabled={windows.length >= MOST_WINDOWS}
          onClick={() => onChange([...windows, NEW_WINDOW])}
        >
          {t('add')}
        </Button>
        {children}
      </div>
    </fieldset>
  );
}

/** The hours of the low band, for each length of NT that the rates have. */
export function NtHoursFields({
  inputs,
  update,
  level,
  stated,
}: FormProps & { stated: NtHours | undefined }): ReactNode {
  const t = useTranslations('compare.nt');
  return (
    <div className="space-y-4">
      <p className="text-muted text-xs leading-5">{t(stated ? 'stated' : 'assumed')}</p>
      {level.ntLengths.map((length) => {
        const { [length]: own, ...others } = inputs.ntHours;
        const windows = own ?? stated?.[length] ?? DEFAULT_NT_HOURS[length] ?? [];
        const set = (next: TimeWindow[]): void => update({ ntHours: { ...others, [length]: next } });
        return (
          <NtWindows key={length} length={length} windows={windows} onChange={set}>
            {own && (
              <Button size="sm" variant="ghost" onClick={() => update({ ntHours: others })}>
                {t('reset')}
              </Button>
            )}
          </NtWindows>
        );
      })}
    </div>
  );
}
