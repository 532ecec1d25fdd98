import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Segmented } from '@/components/ui/choices';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import { METERINGS } from '@/lib/tariff/vocabulary';
import type { Offer } from '@/lib/server/compare/offer';
import { atVoltage, withRate, type FormProps, type Inputs } from '../state/inputs';
import { RkFields } from './rk-fields';
import { binder, BreakerField, OptionalGroup, RateField } from './shared-fields';

export function PointFields({ inputs, update, level, offer }: FormProps & { offer: Offer }): ReactNode {
  const t = useTranslations('compare.point');
  const { point } = inputs;
  const setPoint = (patch: Partial<Inputs['point']>): void => update({ point: { ...point, ...patch } });
  const bind = binder('point', point, setPoint);
  const low = level.voltage === 'NN';
  const rk = { name: 'point.rk', level, value: inputs.rk, onChange: (value: Inputs['rk']) => update({ rk: value }) };
  return (
    <>
      {offer.levels.length > 1 && (
        <Segmented
          name="point.voltage"
          label={t('voltage')}
          hint={t(`voltages.${level.voltage}`)}
          options={offer.levels.map(({ voltage }) => ({ value: voltage, label: voltage }))}
          value={level.voltage}
          onChange={(voltage) => update(atVoltage(inputs, voltage))}
        />
      )}
      {low && !(level.unknownBreaker && point.unknownBreaker) && (
        <BreakerField {...bind('breaker')} label={t('breaker')} hint={t('breakerHint')} />
      )}
      {level.unknownBreaker && (
        <OptionalGroup
          label={t('unknownBreaker')}
          value={point.unknownBreaker}
          initial={{}}
          onChange={(unknownBreaker) => setPoint({ unknownBreaker })}
        >
          {(group) => (
            <BreakerField
              {...binder('point.unknownBreaker', group, (unknownBreaker) => setPoint({ unknownBreaker }))('rating')}
              label={t(level.unknownBreaker ?? 'upstream-fuse')}
              hint={t('breakerHint')}
            />
          )}
        </OptionalGroup>
      )}
      {!low && <DecimalField {...bind('mrkKw')} label={t('mrk')} hint={t('mrkHint')} unit="kW" />}
      {!low && <RkFields {...rk} hint={t('rkHint')} />}
      <RateField
        name="rate"
        label={t('rate')}
        placeholder={t('noRate')}
        rates={level.rates}
        value={inputs.rate}
        onChange={(rate) => update(withRate(inputs, level, rate))}
      />
      {low && (
        <SelectField
          name="point.metering"
          label={t('metering')}
          options={[
            { value: '', label: t('meteringAuto') },
            ...METERINGS.map((value) => ({ value, label: t(`meterings.${value}`) })),
          ]}
          value={point.metering ?? ''}
          onChange={(value) => setPoint({ metering: METERINGS.find((metering) => metering === value) })}
        />
      )}
      {low && (point.metering !== 'C' || inputs.rk.value) && <RkFields {...rk} hint={t('lowRkHint')} />}
    </>
  );
}
