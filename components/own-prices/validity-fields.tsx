import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DateField } from '@/components/ui/inputs';
import { useSource } from './price-field';

const ENDS = ['validFrom', 'validTo'] as const;
type Days = Partial<Record<(typeof ENDS)[number], string>>;

export function ValidityFields({ days, onChange }: { days: Days; onChange: (patch: Days) => void }): ReactNode {
  const t = useTranslations('ownPrices.form');
  const source = useSource();
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {ENDS.map((name) => (
        <DateField
          key={name}
          name={name}
          label={t(name)}
          hint={source(name, days[name])}
          value={days[name] ?? ''}
          onChange={(day) => onChange({ [name]: day })}
        />
      ))}
    </div>
  );
}
