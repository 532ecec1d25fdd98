import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Segmented } from '@/components/ui/choices';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import type { Level } from '@/lib/server/compare/offer';
import { RK_TYPES, type RkType } from '@/lib/tariff/vocabulary';
import type { RkInput } from '../state/inputs';
import { rkUnit } from '../state/to-request';

interface RkTypeFieldProps {
  value: RkType;
  onChange: (type: RkType) => void;
}

export function RkTypeField({ value, onChange }: RkTypeFieldProps): ReactNode {
  const t = useTranslations();
  const options = RK_TYPES.map((type) => ({ value: type, label: t(`tariff.rkType.${type}`) }));
  return <SelectField label={t('compare.point.rkType')} options={options} value={value} onChange={onChange} />;
}

interface RkFieldsProps {
  name: string;
  level: Level;
  value: RkInput;
  onChange: (rk: RkInput) => void;
  hint?: string;
}

/** An RK with its term, or on NN with its unit. */
export function RkFields({ level, value, onChange, ...field }: RkFieldsProps): ReactNode {
  const t = useTranslations('compare.point');
  return (
    <>
      <DecimalField
        {...field}
        label={t('rk')}
        unit={rkUnit(value, level) === 'kw' ? 'kW' : 'A'}
        value={value.value}
        onChange={(text) => onChange({ ...value, value: text })}
      />
      {level.rkTerms && <RkTypeField value={value.type} onChange={(type) => onChange({ ...value, type })} />}
      {level.rkInAmps && value.value && (
        <Segmented
          label={t('rkUnit')}
          options={[
            { value: 'kw', label: t('inKw') },
            { value: 'amps', label: t('inAmps') },
          ]}
          value={value.unit}
          onChange={(unit) => onChange({ ...value, unit })}
        />
      )}
    </>
  );
}
