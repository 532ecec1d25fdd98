import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { DecimalField } from '@/components/ui/inputs';
import type { FormProps, Inputs } from '../state/inputs';
import { binder, OptionalGroup } from './shared-fields';

/** What the electricity is used for, which opens the conditional rates. */
export function PurposeFields({ inputs: { point }, update, level }: FormProps): ReactNode {
  const t = useTranslations('compare.purpose');
  const setPoint = (patch: Partial<Inputs['point']>): void => update({ point: { ...point, ...patch } });
  const uses = point.uses ?? [];
  const heating = binder('point.heating', point.heating ?? { totalKw: '', directKw: '' }, (group) =>
    setPoint({ heating: group }),
  );
  return (
    <div className="space-y-3">
      <p className="text-muted text-xs leading-5">{t('intro')}</p>
      {level.uses.map((use) => (
        <Checkbox
          key={use}
          label={t(use)}
          value={uses.includes(use)}
          onChange={(on) => setPoint({ uses: on ? [...uses, use] : uses.filter((other) => other !== use) })}
        />
      ))}
      {level.unmetered && (
        <OptionalGroup
          label={t('unmetered')}
          value={point.unmetered}
          initial={{}}
          onChange={(unmetered) => setPoint({ unmetered })}
        >
          {(group) => (
            <>
              <DecimalField
                name="point.unmetered"
                label={t('watts')}
                unit="W"
                value={group.watts ?? ''}
                onChange={(watts) => setPoint({ unmetered: { ...group, watts } })}
              />
              <Checkbox
                label={t('occasional')}
                value={group.occasional ?? false}
                onChange={(occasional) => setPoint({ unmetered: { ...group, occasional } })}
              />
              {level.railway && (
                <Checkbox
                  label={t('railway')}
                  value={group.railway ?? false}
                  onChange={(railway) => setPoint({ unmetered: { ...group, railway } })}
                />
              )}
            </>
          )}
        </OptionalGroup>
      )}
      {level.heating && (uses.includes('direct-heating') || uses.includes('heat-pump')) && (
        <div className="bg-canvas space-y-3 rounded-xl p-3">
          <p className="text-muted text-xs leading-5">{t('heatingIntro')}</p>
          <DecimalField {...heating('totalKw')} label={t('totalKw')} unit="kW" />
          <DecimalField {...heating('directKw')} label={t('directKw')} unit="kW" />
          {uses.includes('heat-pump') && <DecimalField {...heating('heatPumpKw')} label={t('heatPumpKw')} unit="kW" />}
        </div>
      )}
    </div>
  );
}
