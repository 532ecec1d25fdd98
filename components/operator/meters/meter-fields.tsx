import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DecimalField, SelectField, TextField } from '@/components/ui/inputs';
import type { Meter } from '@/lib/points/meters';

export type TypedMeter = Record<keyof Meter, string>;

const DIGITS = ['4', '5', '6', '7', '8', '9'];

export function typedMeter(meter: Partial<Meter> = {}): TypedMeter {
  const { number, multiplier = '1', registers = 1, digits } = meter;
  return { number: number ?? '', multiplier, registers: String(registers), digits: String(digits ?? '') };
}

export function sentMeter({ number, multiplier, registers, digits }: TypedMeter): Meter {
  return { number, multiplier, registers: registers === '2' ? 2 : 1, digits: digits ? Number(digits) : null };
}

/** For a grid of two columns. They answer to `meter.…`. */
export function MeterFields({
  value,
  onChange,
}: {
  value: TypedMeter;
  onChange: (value: TypedMeter) => void;
}): ReactNode {
  const t = useTranslations('points.meters.field');
  const bind = (key: keyof TypedMeter) => ({
    name: `meter.${key}`,
    label: t(key),
    value: value[key],
    onChange: (text: string) => onChange({ ...value, [key]: text }),
  });
  return (
    <>
      <TextField optional autoComplete="off" {...bind('number')} />
      <DecimalField hint={t('multiplierHint')} {...bind('multiplier')} />
      <SelectField
        options={[1, 2].map((count) => ({ value: String(count), label: t('registerCount', { count }) }))}
        {...bind('registers')}
      />
      <SelectField
        hint={t('digitsHint')}
        placeholder={t('digitsUnknown')}
        options={DIGITS.map((count) => ({ value: count, label: count }))}
        {...bind('digits')}
      />
    </>
  );
}
