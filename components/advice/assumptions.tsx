import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import type { Fields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import { DEFAULT_CHOICES } from '@/lib/advice/defaults';
import type { Choices } from '@/lib/advice/request';
import type { ShownAdvice } from '@/lib/advice/shown';

export const NO_ASSUMPTIONS = {
  expectPercent: '',
  expectFrom: '',
  levelChange: '' as NonNullable<Choices['levelChange']> | '',
  headroomPercent: '',
  oneOffCost: '',
  connectionFeePerKw: '',
  shiftPercent: '',
};
type Values = typeof NO_ASSUMPTIONS;

export function choicesOf({ expectPercent: percent, expectFrom: from, ...rest }: Values): Choices {
  const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value));
  return { ...given, ...(percent && { expect: { percent, ...(from && { from }) } }) };
}

/** What the user knows and the readings do not. A field shows only where it matters, or while it holds something. */
export function Assumptions({
  advice,
  fields: { values, bind },
}: {
  advice: ShownAdvice;
  fields: Fields<Values>;
}): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const { recommended, current, steps, payback, savings, ntShift } = advice;
  const unlessEmpty = (name: keyof Values): string => clsx(!values[name] && 'print:hidden');
  const decimal = (
    name: Exclude<keyof Values, 'levelChange'>,
    unit: string,
    path: string = name,
    placeholder?: string,
  ): ReactNode => (
    <DecimalField
      {...{ unit, placeholder }}
      // A phone's keypad for decimals has no minus sign.
      inputMode={name === 'expectPercent' ? 'text' : 'decimal'}
      label={t(`field.${name}`)}
      hint={t(`hint.${name}`)}
      className={unlessEmpty(name)}
      {...bind(name, `advice.${path}`)}
    />
  );
  const changes = Boolean(current) && steps.length > 0;
  const shift = savings.find(({ name }) => name === 'ntShift');
  const shiftText = shift ? t('savings.shift', { amount: f.euros(shift.amount, 0) }) : t('savings.noShift');
  const movesMrk = steps.some(({ change }) => change.mrkKw ?? change.breaker);
  return (
    <div
      className={clsx(
        'grid gap-4 not-first:border-t not-first:pt-5 sm:grid-cols-2',
        !Object.values(values).some(Boolean) && 'print:hidden',
      )}
    >
      {decimal('expectPercent', '%', 'expect.percent', '0')}
      {values.expectPercent && (
        <SelectField
          label={t('field.expectFrom')}
          hint={t('hint.expectFrom')}
          placeholder={f.month(recommended.from)}
          options={recommended.peaks.slice(1).map(({ month }) => ({ value: month, label: f.month(month) }))}
          {...bind('expectFrom', 'advice.expect.from')}
        />
      )}
      {(recommended.levelChange ?? values.levelChange) && (
        <SelectField
          label={t(`field.${recommended.levelChange ?? 'rise'}`)}
          hint={t('hint.levelChange')}
          placeholder={t('level.unsaid')}
          options={(['lasting', 'seasonal'] as const).map((value) => ({ value, label: t(`level.${value}`) }))}
          className={unlessEmpty('levelChange')}
          {...bind('levelChange', 'advice.levelChange')}
        />
      )}
      {(advice.headroomPercent || movesMrk || values.headroomPercent) &&
        decimal('headroomPercent', '%', undefined, DEFAULT_CHOICES.headroomPercent)}
      {(changes || values.oneOffCost) && decimal('oneOffCost', '€')}
      {((changes && movesMrk) || values.connectionFeePerKw) && decimal('connectionFeePerKw', '€/kW')}
      {(ntShift || values.shiftPercent) && decimal('shiftPercent', '%')}
      <p aria-live="polite" className="text-sm font-medium empty:hidden sm:col-span-2">
        {[changes && payback?.text, values.shiftPercent && shiftText].filter(Boolean).join(' ')}
      </p>
    </div>
  );
}
