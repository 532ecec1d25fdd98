import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LABEL, useField } from '@/components/ui/field';
import { FAMILIES, type Family } from '@/lib/tariff/vocabulary';
import { useSource } from './price-field';

export function RegionField({
  value,
  onChange,
  label,
}: {
  value: Family | '';
  onChange: (family: Family) => void;
  /** For someone other than a customer, whom the usual question and its hint do not fit. */
  label?: string;
}): ReactNode {
  const t = useTranslations('ownPrices.region');
  const hint = useSource()('family', value) ?? (label ? undefined : t('hint'));
  const { control, notes } = useField({ name: 'family', label: label ?? t('label'), hint });
  const { id, name, ...described } = control;
  return (
    <fieldset data-field={name} className="min-w-0">
      <legend className={LABEL}>{label ?? t('label')}</legend>
      <div className="grid gap-2 sm:grid-cols-3">
        {FAMILIES.map((family) => (
          <label
            key={family}
            className="outline-accent has-checked:border-accent has-checked:bg-accent-soft hover:border-accent border-line-strong/60 flex cursor-pointer gap-2.5 rounded-xl border px-3 py-2.5 has-focus-visible:outline-2"
          >
            <input
              {...described}
              type="radio"
              name={id}
              className="mt-0.5 size-4 shrink-0 outline-none"
              checked={value === family}
              onChange={() => onChange(family)}
            />
            <span className="min-w-0 text-sm font-medium">
              {t(`${family}.name`)}{' '}
              <span className="text-muted block text-xs leading-4.5 font-normal">{t(`${family}.where`)}</span>
            </span>
          </label>
        ))}
      </div>
      {notes}
    </fieldset>
  );
}
