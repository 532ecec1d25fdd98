import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { EquipmentFields } from '@/components/compare/form/equipment-fields';
import { PurposeFields } from '@/components/compare/form/purpose-fields';
import { RkFields } from '@/components/compare/form/rk-fields';
import { binder, BreakerField, OptionalGroup, RateField } from '@/components/compare/form/shared-fields';
import { atVoltage, withRate } from '@/components/compare/state/inputs';
import { Alert } from '@/components/ui/alert';
import { Checkbox, Segmented } from '@/components/ui/choices';
import { Disclosure } from '@/components/ui/disclosure';
import { DateField, DecimalField, SelectField } from '@/components/ui/inputs';
import type { Offer } from '@/lib/server/compare/offer';
import { BILLINGS, METERINGS } from '@/lib/tariff/vocabulary';
import { levelOn, type ContractDraft } from './contract-draft';

interface ContractFieldsProps {
  /** One operator's, oldest first. */
  offers: Offer[];
  value: ContractDraft;
  onChange: (draft: ContractDraft) => void;
}

/** A contract's fields, as the decision of its first day asks for them. They answer to `from`, `rate` and `point.…`. */
export function ContractFields({ offers, value: draft, onChange }: ContractFieldsProps): ReactNode {
  const t = useTranslations();
  const { voltage, metering = 'A', billing, breaker, mrkKw, ...special } = draft.point;
  // Once open it stays open, so that clearing its last tick does not fold it away.
  const [unfolded, setUnfolded] = useState(false);
  if (!unfolded && Object.values(special).some(Boolean)) setUnfolded(true);
  const { offer, level } = levelOn(offers, draft);
  if (!offer || !level) return <Alert tone="warning">{t('points.cost.noDecision')}</Alert>;
  const { point } = draft;
  const update = (patch: Partial<ContractDraft>): void => onChange({ ...draft, ...patch });
  const setPoint = (patch: Partial<ContractDraft['point']>): void => update({ point: { ...point, ...patch } });
  const bind = binder('point', point, setPoint);
  const form = { inputs: draft, update, level };
  const low = level.voltage === 'NN';
  const usual = low && metering === 'C' ? 'year' : 'month';
  return (
    <div className="@container space-y-3">
      <div className="grid gap-4 @lg:grid-cols-2">
        <DateField
          name="from"
          label={t('points.contract.from')}
          hint={t('points.contract.fromHint')}
          value={draft.from}
          onChange={(from) => update({ from })}
        />
        {offer.levels.length > 1 && (
          <Segmented
            name="point.voltage"
            label={t('compare.point.voltage')}
            hint={t(`compare.point.voltages.${level.voltage}`)}
            options={offer.levels.map(({ voltage }) => ({ value: voltage, label: voltage }))}
            value={level.voltage}
            onChange={(voltage) => update(atVoltage(draft, voltage))}
          />
        )}
        <RateField
          name="rate"
          label={t('points.contract.rate')}
          placeholder={t('account.choose')}
          rates={level.rates}
          value={draft.rate}
          onChange={(rate) => update(withRate(draft, level, rate))}
        />
        <SelectField
          name="point.metering"
          label={t('compare.point.metering')}
          options={METERINGS.filter((kind) => low || kind !== 'C').map((kind) => ({
            value: kind,
            label: t(`compare.point.meterings.${kind}`),
          }))}
          value={metering}
          onChange={(kind) => setPoint({ metering: kind })}
        />
        <SelectField
          name="point.billing"
          label={t('points.terms.billing')}
          options={BILLINGS.map((value) => ({ value, label: t(`points.terms.billings.${value}`) }))}
          value={billing ?? usual}
          onChange={(often) => setPoint({ billing: often === usual ? undefined : often })}
        />
        {low && !(level.unknownBreaker && point.unknownBreaker) && (
          <BreakerField {...bind('breaker')} label={t('compare.point.breaker')} hint={t('compare.point.breakerHint')} />
        )}
        {!low && (
          <DecimalField {...bind('mrkKw')} label={t('compare.point.mrk')} hint={t('compare.point.mrkHint')} unit="kW" />
        )}
        {(metering !== 'C' || draft.rk.value) && !(level.traction && point.tractionGroup) && (
          <RkFields
            name="point.rk"
            level={level}
            hint={t(low ? 'compare.point.lowRkHint' : 'points.contract.rkHint')}
            value={draft.rk}
            onChange={(rk) => update({ rk })}
          />
        )}
      </div>
      <Disclosure title={t('points.contract.special')} open={unfolded}>
        <div className="grid gap-x-4 gap-y-5 @lg:grid-cols-2">
          {(level.uses.length > 0 || level.unmetered) && <PurposeFields {...form} />}
          <div className="space-y-3">
            <EquipmentFields {...form}>
              {level.unknownBreaker && (
                <OptionalGroup
                  label={t('points.contract.unknownBreaker')}
                  value={point.unknownBreaker}
                  initial={{}}
                  onChange={(unknownBreaker) => setPoint({ unknownBreaker })}
                >
                  {(group) => (
                    <BreakerField
                      {...binder('point.unknownBreaker', group, (next) => setPoint({ unknownBreaker: next }))('rating')}
                      label={t(`compare.point.${level.unknownBreaker ?? 'upstream-fuse'}`)}
                    />
                  )}
                </OptionalGroup>
              )}
              {level.traction && (
                <Checkbox
                  name="point.tractionGroup"
                  label={t('points.contract.tractionGroup')}
                  hint={t('points.contract.tractionGroupHint')}
                  value={point.tractionGroup ?? false}
                  onChange={(on) => setPoint({ tractionGroup: on || undefined })}
                />
              )}
            </EquipmentFields>
          </div>
        </div>
      </Disclosure>
    </div>
  );
}
