import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { DecimalField } from '@/components/ui/inputs';
import type { Usage } from '@/lib/readings/usage';
import type { Offer } from '@/lib/server/compare/offer';
import type { FormProps, TractionPoint } from '../state/inputs';
import { ChangeFields } from './change-fields';
import { EpisodeFields } from './episode-fields';
import { EquipmentFields } from './equipment-fields';
import { binder, OptionalGroup, RateField } from './shared-fields';
import { TractionFields } from './traction-fields';

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="text-muted text-xs font-medium tracking-wide uppercase">{title}</legend>
      {children}
    </fieldset>
  );
}

interface SpecialFieldsProps extends FormProps {
  usage: Usage[];
  siblings: Offer[];
  hasProfile: boolean;
}

/** The special regimes, each only where the decision has it at this voltage level. */
export default function SpecialFields({ usage, siblings, hasProfile, ...form }: SpecialFieldsProps): ReactNode {
  const t = useTranslations('compare.special');
  const { inputs, update, level } = form;
  const { levies } = inputs;
  return (
    <div className="space-y-6">
      <Section title={t('point')}>
        <EquipmentFields {...form}>
          {level.traction && (
            <OptionalGroup
              label={t('traction')}
              value={inputs.traction}
              initial={{ points: [] }}
              onChange={(traction) => update({ traction })}
            >
              {(group) => (
                <TractionFields
                  points={group.points}
                  onChange={(points) =>
                    update({
                      traction: { points, peaks: sameReadings(points, group.points) ? group.peaks : undefined },
                    })
                  }
                />
              )}
            </OptionalGroup>
          )}
        </EquipmentFields>
      </Section>
      <Section title={t('episodes')}>
        <EpisodeFields {...form} usage={usage} />
      </Section>
      <Section title={t('changes')}>
        {(siblings.length > 0 || inputs.followDecisions) && (
          <Checkbox
            label={t('follow')}
            hint={t('followHint')}
            value={inputs.followDecisions ?? false}
            onChange={(followDecisions) => update({ followDecisions })}
          />
        )}
        <ChangeFields {...form} siblings={siblings} hasProfile={hasProfile} />
        {level.wrongRate && (
          <RateField
            name="billedRate"
            label={t('billedRate')}
            hint={t('billedRateHint')}
            placeholder="–"
            rates={level.rates}
            value={inputs.billedRate}
            onChange={(billedRate) => update({ billedRate })}
          />
        )}
      </Section>
      <Section title={t('levies')}>
        <Checkbox
          label={t('excise')}
          hint={t('exciseHint')}
          value={levies.excise ?? false}
          onChange={(excise) => update({ levies: { ...levies, excise } })}
        />
        <DecimalField
          {...binder('levies', levies, (value) => update({ levies: value }))('yearlyKwh')}
          optional
          label={t('yearlyKwh')}
          hint={t('yearlyKwhHint')}
          unit="kWh"
        />
      </Section>
    </div>
  );
}

/** Peaks from a link hold only for the readings that they were found in. */
function sameReadings(points: TractionPoint[], before: TractionPoint[]): boolean {
  return (
    points.length === before.length &&
    points.every(
      ({ data, unqualified }, index) => data === before[index]?.data && unqualified === before[index]?.unqualified,
    )
  );
}
