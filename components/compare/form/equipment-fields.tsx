import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import type { Point } from '@/lib/pricing/request';
import type { Level } from '@/lib/server/compare/offer';
import { PRODUCER_CONNECTIONS, TRANSFORMER_CORES } from '@/lib/tariff/vocabulary';
import type { FormProps, Inputs } from '../state/inputs';
import { RkTypeField } from './rk-fields';
import { binder, BreakerField, OptionalGroup } from './shared-fields';

interface GroupProps<Key extends keyof Point> {
  level: Level;
  value: NonNullable<Point[Key]>;
  onChange: (value: NonNullable<Point[Key]>) => void;
}

const PHASES = [0, 1, 2];
const FEEDER_STATES = ['serves-operator', 'undesignated'] as const;

function TransformerFields({ level, value, onChange }: GroupProps<'transformer'>): ReactNode {
  const t = useTranslations('compare.transformer');
  const bind = binder('point.transformer', value, onChange);
  const currents = PHASES.map((phase) => value.capacitorAmps?.[phase] ?? '');
  const measured = currents.some(Boolean);
  return (
    <>
      <DecimalField {...bind('lossPercent')} label={t('losses')} unit="%" />
      <DecimalField {...bind('kva')} label={t('kva')} unit="kVA" />
      <SelectField
        {...bind('primaryKv')}
        label={t('primaryKv')}
        placeholder="–"
        options={(level.transformer?.primaryKv ?? []).map((kv) => ({ value: kv, label: `${kv} kV` }))}
      />
      <SelectField
        name="point.transformer.core"
        label={t('core')}
        placeholder="–"
        options={TRANSFORMER_CORES.map((core) => ({ value: core, label: t(core) }))}
        value={value.core ?? ''}
        onChange={(chosen) => onChange({ ...value, core: TRANSFORMER_CORES.find((core) => core === chosen) })}
      />
      <Checkbox
        name="point.transformer.compensated"
        label={t('compensated')}
        disabled={measured}
        value={value.compensated ?? false}
        onChange={(compensated) => onChange({ ...value, compensated })}
      />
      <fieldset className="min-w-0">
        <legend className="text-muted mb-1.5 text-xs leading-5">{t('currents')}</legend>
        <div className="grid grid-cols-3 gap-2">
          {PHASES.map((phase) => (
            <DecimalField
              key={phase}
              name={
                currents[phase]
                  ? `point.transformer.capacitorAmps.${currents.slice(0, phase).filter(Boolean).length}`
                  : undefined
              }
              label={`L${phase + 1}`}
              unit="A"
              value={currents[phase] ?? ''}
              onChange={(amps) => onChange({ ...value, capacitorAmps: currents.with(phase, amps) })}
            />
          ))}
        </div>
      </fieldset>
    </>
  );
}

function FeederFields({ level, value, onChange }: GroupProps<'secondFeeder'>): ReactNode {
  const t = useTranslations('compare.feeder');
  const bind = binder('point.secondFeeder', value, onChange);
  return (
    <>
      {level.secondFeeder === 'breaker' ? (
        <BreakerField {...bind('breaker')} label={t('breaker')} />
      ) : (
        <>
          <DecimalField {...bind('kw')} label={t('kw')} unit="kW" />
          <RkTypeField value={value.type ?? '12m'} onChange={(type) => onChange({ ...value, type })} />
        </>
      )}
      <SelectField
        name="point.secondFeeder.status"
        label={t('status')}
        placeholder={t('standby')}
        options={FEEDER_STATES.map((status) => ({ value: status, label: t(status) }))}
        value={value.status ?? ''}
        onChange={(chosen) => onChange({ ...value, status: FEEDER_STATES.find((status) => status === chosen) })}
      />
    </>
  );
}

function ProducerFields({ level, value, onChange }: GroupProps<'producer'>): ReactNode {
  const t = useTranslations('compare.producer');
  const tariff = useTranslations('tariff');
  const bind = binder('point.producer', value, onChange);
  const exemptions = level.producer?.exemptions ?? [];
  return (
    <>
      <SelectField
        name="point.producer.connection"
        label={t('connection')}
        options={PRODUCER_CONNECTIONS.map((connection) => ({ value: connection, label: t(connection) }))}
        value={value.connection}
        onChange={(connection) => onChange({ ...value, connection })}
      />
      <DecimalField {...bind('installedKw')} label={t('installedKw')} unit="kW" />
      <DecimalField {...bind('mrkKw')} optional label={t('mrkKw')} unit="kW" />
      {level.voltage === 'NN' && <BreakerField {...bind('breaker')} optional label={t('breaker')} />}
      <SelectField
        name="point.producer.exemption"
        label={t('exemption')}
        placeholder={t('noExemption')}
        options={exemptions.map((exemption) => ({ value: exemption, label: tariff(`exemption.${exemption}`) }))}
        value={value.exemption ?? ''}
        onChange={(chosen) => onChange({ ...value, exemption: exemptions.find((exemption) => exemption === chosen) })}
      />
    </>
  );
}

/** The lasting special conditions of a point, each only where the decision has it. */
export function EquipmentFields({
  inputs: { point },
  update,
  level,
  children,
}: FormProps & { children?: ReactNode }): ReactNode {
  const t = useTranslations('compare.special');
  const setPoint = (patch: Partial<Inputs['point']>): void => update({ point: { ...point, ...patch } });
  const part = <Key extends keyof Inputs['point']>(key: Key) => ({
    value: point[key],
    onChange: (value: Inputs['point'][Key]) => setPoint({ [key]: value }),
  });
  return (
    <>
      {level.vulnerable && (
        <Checkbox
          {...part('vulnerable')}
          name="point.vulnerable"
          label={t('vulnerable')}
          value={point.vulnerable ?? false}
        />
      )}
      {level.transformer && (
        <OptionalGroup {...part('transformer')} label={t('transformer')} initial={{ lossPercent: '' }}>
          {(value) => <TransformerFields {...part('transformer')} level={level} value={value} />}
        </OptionalGroup>
      )}
      {level.secondFeeder && (
        <OptionalGroup {...part('secondFeeder')} label={t('secondFeeder')} initial={{ type: '12m' }}>
          {(value) => <FeederFields {...part('secondFeeder')} level={level} value={value} />}
        </OptionalGroup>
      )}
      {level.producer && (
        <OptionalGroup {...part('producer')} label={t('producer')} initial={{ connection: 'shared', installedKw: '' }}>
          {(value) => <ProducerFields {...part('producer')} level={level} value={value} />}
        </OptionalGroup>
      )}
      {children}
      {level.voltage === 'NN' && (
        <DecimalField
          {...binder('point', point, setPoint)('mrkKw')}
          optional
          label={t('lowMrk')}
          hint={t('lowMrkHint')}
          unit="kW"
        />
      )}
    </>
  );
}
