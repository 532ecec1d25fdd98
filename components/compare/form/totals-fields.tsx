import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Segmented } from '@/components/ui/choices';
import { DateField, DecimalField, SelectField } from '@/components/ui/inputs';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { addMonths, monthOf, type Day } from '@/lib/core/calendar';
import type { Usage } from '@/lib/readings/usage';
import type { Level } from '@/lib/server/compare/offer';
import type { Figure, Typed } from '../state/inputs';
import { figuresAsked } from '../state/to-request';
import { binder } from './shared-fields';

export const UNITS: Record<Figure, string> = {
  kwh: 'kWh',
  ntKwh: 'kWh',
  peakKw: 'kW',
  inductiveKvarh: 'kVArh',
  capacitiveKvarh: 'kVArh',
};
const MONTHS_BACK = 240;

interface TotalsFieldsProps {
  typed: Typed;
  onChange: (typed: Typed) => void;
  level: Level | undefined;
  /** The rows that were sent, whose places name the problems. */
  usage: Usage[];
  today: Day;
}

export function TotalsFields({ typed, onChange, level, usage, today }: TotalsFieldsProps): ReactNode {
  const t = useTranslations('compare.totals');
  const f = useFormats();
  const figures = figuresAsked(level, typed.by);
  const bind = binder('usage.0', typed.period, (period) => onChange({ ...typed, period }));
  const firstMonths = new Set([
    ...Array.from({ length: MONTHS_BACK }, (_, back) => addMonths(today, -back)),
    typed.firstMonth,
  ]);
  return (
    <div className="space-y-4">
      <div className="grid items-end gap-4 sm:grid-cols-2">
        <Segmented
          label={t('by')}
          options={[
            { value: 'period', label: t('period') },
            { value: 'month', label: t('month') },
          ]}
          value={typed.by}
          onChange={(by) => onChange({ ...typed, by })}
        />
        {typed.by === 'month' && (
          <SelectField
            label={t('firstMonth')}
            options={[...firstMonths].map((value) => ({ value, label: f.month(value) }))}
            value={typed.firstMonth}
            onChange={(firstMonth) => onChange({ ...typed, firstMonth })}
          />
        )}
      </div>
      {typed.by === 'period' ? (
        <div className="grid gap-4 sm:grid-cols-2">
          <DateField {...bind('from')} label={t('from')} />
          <DateField {...bind('to')} label={t('to')} />
          {figures.map((figure) => (
            <DecimalField
              key={figure}
              {...bind(figure)}
              label={t(figure)}
              unit={UNITS[figure]}
              optional={figure !== 'kwh'}
              hint={t(figure === 'kwh' ? 'kwhHint' : 'ntHint')}
            />
          ))}
        </div>
      ) : (
        <>
          <p className="text-muted text-xs leading-5">{t('monthsHint')}</p>
          <TableFrame caption={t('month')}>
            <thead>
              <tr>
                <Th>{t('monthHeader')}</Th>
                {figures.map((figure) => (
                  <Th key={figure} className="px-1!">{`${t(figure)} (${UNITS[figure]})`}</Th>
                ))}
              </tr>
            </thead>
            <tbody>
              {typed.months.map((row, index) => {
                const month = addMonths(typed.firstMonth, index);
                const place = usage.findIndex(({ from }) => monthOf(from) === month);
                const cell = binder(`usage.${place}`, row, (next) =>
                  onChange({ ...typed, months: typed.months.with(index, next) }),
                );
                return (
                  <tr key={index} className="border-0! align-baseline">
                    <Th scope="row" className="whitespace-nowrap">
                      {f.month(month, 'short')}
                    </Th>
                    {figures.map((figure) => (
                      <Td key={figure} className="min-w-28 p-1!">
                        <DecimalField {...cell(figure)} hideLabel label={`${t(figure)}, ${f.month(month)}`} />
                      </Td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </TableFrame>
        </>
      )}
    </div>
  );
}
