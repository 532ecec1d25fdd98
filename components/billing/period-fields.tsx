'use client';

import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/inputs';
import { yearOf } from '@/lib/core/calendar';

const YEARS_BACK = 15;

interface PeriodFieldsProps {
  /** `YYYY-MM`, or `YYYY` for the whole year. */
  value: string;
  onChange: (value: string) => void;
  lastYear: number;
}

export function PeriodFields({ value, onChange, lastYear }: PeriodFieldsProps): ReactNode {
  const t = useTranslations('billing.runs');
  const name = new Intl.DateTimeFormat(useLocale(), { month: 'long', timeZone: 'UTC' });
  const [year, month] = [value.slice(0, 4), value.slice(4)];
  const months = Array.from({ length: 12 }, (_, index) => ({
    value: `-${String(index + 1).padStart(2, '0')}`,
    label: name.format(Date.UTC(2000, index)),
  }));
  const years = new Set([...Array.from({ length: YEARS_BACK + 1 }, (_, back) => lastYear - back), yearOf(value)]);
  return (
    <>
      <SelectField
        label={t('month')}
        className="w-44 max-sm:flex-1"
        placeholder={t('wholeYear')}
        options={months}
        value={month}
        onChange={(next) => onChange(year + next)}
      />
      <SelectField
        label={t('year')}
        className="w-28"
        options={[...years].map((each) => ({ value: String(each), label: String(each) }))}
        value={year}
        onChange={(next) => onChange(next + month)}
      />
    </>
  );
}
