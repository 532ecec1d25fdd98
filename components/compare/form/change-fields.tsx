import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { DateField, DecimalField, SelectField } from '@/components/ui/inputs';
import type { Offer } from '@/lib/server/compare/offer';
import { levelOf, NO_RK, type ChangeInput, type FormProps } from '../state/inputs';
import { RkFields } from './rk-fields';
import { binder, BreakerField, ItemList, RateField } from './shared-fields';

interface ChangeFieldsProps extends FormProps {
  /** The operator's other decisions. */
  siblings: Offer[];
  /** Quarter-hours split a period by themselves. */
  hasProfile: boolean;
}

export function ChangeFields({ inputs, update, level, siblings, hasProfile }: ChangeFieldsProps): ReactNode {
  const t = useTranslations('compare.change');
  const fields = (change: ChangeInput, set: (change: ChangeInput) => void, index: number): ReactNode => {
    const path = `changes.${index}`;
    const bind = binder(path, change, set);
    const reading = binder(`${path}.reading`, change.reading ?? { kwh: '' }, (value) =>
      set({ ...change, reading: value }),
    );
    const { rates } =
      levelOf(
        siblings.find(({ number }) => number === change.decision),
        inputs,
      ) ?? level;
    const low = level.voltage === 'NN';
    return (
      <>
        <DateField {...bind('from')} label={t('from')} hint={t('hint')} />
        {(siblings.length > 0 || change.decision) && (
          <SelectField
            {...bind('decision')}
            label={t('decision')}
            placeholder={t('same')}
            options={siblings.map(({ number }) => ({ value: number, label: number }))}
          />
        )}
        <RateField {...bind('rate')} label={t('rate')} placeholder={t('same')} rates={rates} />
        {low && <BreakerField {...bind('breaker')} label={t('breaker')} />}
        {(!low || change.mrkKw) && <DecimalField {...bind('mrkKw')} label={t('mrk')} unit="kW" />}
        {!change.endsRk && (
          <RkFields name={`${path}.rk`} level={level} value={change.rk} onChange={(rk) => set({ ...change, rk })} />
        )}
        {low && (inputs.rk.value || change.endsRk) && (
          <Checkbox
            label={t('endsRk')}
            value={change.endsRk ?? false}
            onChange={(endsRk) => set({ ...change, endsRk })}
          />
        )}
        {(!hasProfile || change.reading) && (
          <>
            <DecimalField {...reading('kwh')} optional label={t('kwh')} hint={t('kwhHint')} unit="kWh" />
            {level.ntLengths.length > 0 && change.reading?.kwh && (
              <DecimalField {...reading('ntKwh')} label={t('ntKwh')} unit="kWh" />
            )}
          </>
        )}
      </>
    );
  };
  return (
    <ItemList
      items={inputs.changes}
      onChange={(changes) => update({ changes })}
      create={(): ChangeInput => ({ from: '', rk: NO_RK })}
      addLabel={t('add')}
      title={(number) => t('item', { number })}
    >
      {fields}
    </ItemList>
  );
}
