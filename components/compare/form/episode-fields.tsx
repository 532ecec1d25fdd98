import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { DecimalField, SelectField, TextField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { monthOf } from '@/lib/core/calendar';
import type { Usage } from '@/lib/readings/usage';
import { NO_RK, type Episode, type FormProps } from '../state/inputs';
import { episodeCovers } from '../state/to-request';
import { RkFields } from './rk-fields';
import { ItemList } from './shared-fields';

/** Trial operation, emergencies, waivers and whatever else holds for some months only. */
export function EpisodeFields({ inputs, update, level, usage }: FormProps & { usage: Usage[] }): ReactNode {
  const t = useTranslations('compare.episode');
  const f = useFormats();
  const months = usage.filter(({ from }) => from).map(({ from }) => monthOf(from));
  const [first] = months;
  if (!first) return <p className="text-muted text-xs leading-5">{t('needsUsage')}</p>;

  const fields = (episode: Episode, change: (episode: Episode) => void): ReactNode => {
    const { kind, from, to } = episode;
    const index = usage.findIndex((period) => episodeCovers(episode, period));
    const path = `usage.${index}`;
    const figure = (key: 'kw' | 'kvar' | 'hours' | 'days', name: string) => ({
      name: `${path}.${name}`,
      value: episode[key] ?? '',
      onChange: (text: string) => change({ ...episode, [key]: text }),
    });
    const options = [...new Set([...months, from, to])]
      .sort()
      .map((value) => ({ value, label: f.month(value, 'short') }));
    const offered = level.episodes.includes(kind);
    return (
      <>
        <SelectField
          name={kind === 'trial' || kind === 'emergency' ? `${path}.regime` : undefined}
          label={t('kind')}
          error={offered ? undefined : t('notOffered')}
          options={[...new Set([...level.episodes, kind])].map((value) => ({ value, label: t(`kinds.${value}`) }))}
          value={kind}
          onChange={(next) => change({ kind: next, from, to, rk: NO_RK })}
        />
        <div className="grid grid-cols-2 gap-2">
          <SelectField
            label={t('from')}
            error={index < 0 ? t('outside') : undefined}
            options={options}
            value={from}
            onChange={(month) => change({ ...episode, from: month, to: to < month ? month : to })}
          />
          <SelectField
            label={t('to')}
            options={options.filter(({ value }) => value >= from)}
            value={to}
            onChange={(month) => change({ ...episode, to: month })}
          />
        </div>
        {kind === 'rk' && (
          <RkFields
            name={`${path}.rk`}
            level={level}
            value={episode.rk}
            onChange={(rk) => change({ ...episode, rk })}
          />
        )}
        {kind === 'trial' && level.trial === 'peak-ratchet' && (
          <DecimalField {...figure('kw', 'previousTrialKw')} optional label={t('previousTrialKw')} unit="kW" />
        )}
        {kind === 'trial' && level.trial === 'peak-coefficient' && (
          <Checkbox
            label={t('newPoint')}
            value={inputs.point.newPoint ?? false}
            onChange={(newPoint) => update({ point: { ...inputs.point, newPoint } })}
          />
        )}
        {kind === 'outage' && (
          <>
            <DecimalField {...figure('kvar', 'compensationOutage.kvar')} label={t('kvar')} unit="kVAr" />
            <DecimalField {...figure('hours', 'compensationOutage.hours')} label={t('hours')} unit="h" />
          </>
        )}
        {kind === 'both-feeders' && (
          <TextField {...figure('days', 'bothFeedersDays')} type="number" min={0} label={t('days')} />
        )}
        {kind === 'feeder-peak' && (
          <DecimalField {...figure('kw', 'secondFeederPeakKw')} label={t('feederPeak')} unit="kW" />
        )}
      </>
    );
  };

  return (
    <ItemList
      items={inputs.episodes}
      onChange={(episodes) => update({ episodes })}
      create={(): Episode => ({ kind: 'rk', from: first, to: first, rk: NO_RK })}
      addLabel={t('add')}
      title={(number) => t('item', { number })}
    >
      {fields}
    </ItemList>
  );
}
