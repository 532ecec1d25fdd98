import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DecimalField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { isPercentage, type NtShares } from '@/lib/compare/nt-shares';
import type { ShownOption } from '../shown';

interface NtShareFieldsProps {
  options: ShownOption[];
  shares: NtShares;
  onChange: (shares: NtShares) => void;
}

/** The rates that wait for the NT part of their own hours: the share at which each would win, and a field to give it. */
export function NtShareFields({ options, shares, onChange }: NtShareFieldsProps): ReactNode {
  const t = useTranslations('compare.table.nt');
  const f = useFormats();
  const waiting = options.filter(({ ntNeeded }) => ntNeeded);
  const lengths = new Set([...waiting.map(({ ntNeeded }) => String(ntNeeded?.hours)), ...Object.keys(shares)]);
  return [...lengths].sort().map((hours) => {
    const value = shares[hours] ?? '';
    const rates = options.filter(({ ntHoursPerDay }) => String(ntHoursPerDay) === hours);
    const odds = rates
      .filter((option) => waiting.includes(option))
      .map(({ label, ntNeeded }) =>
        ntNeeded?.winsFromPercent
          ? t('winsFrom', { rate: label, percent: f.number(ntNeeded.winsFromPercent) })
          : t('never', { rate: label }),
      );
    return (
      <div key={hours} className="bg-canvas flex flex-wrap gap-x-6 gap-y-3 rounded-xl px-4 py-3 text-sm leading-6">
        <div className="min-w-0 flex-1 basis-64">
          <p className="font-semibold">{t('title', { hours, rates: f.list(rates.map(({ label }) => label)) })}</p>
          <p>{odds.length > 0 ? `${t('text')} ${odds.join(' ')}` : t('given')}</p>
        </div>
        <DecimalField
          label={t('share', { hours })}
          unit="%"
          value={value}
          error={value && !isPercentage(value) ? t('notPercentage') : undefined}
          onChange={(text) => onChange({ ...shares, [hours]: text })}
          className={value ? 'w-44' : 'w-44 print:hidden'}
        />
      </div>
    );
  });
}
