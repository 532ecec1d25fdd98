import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { CLOCKS, COVERS, ROLES, UNITS } from '@/lib/readings/choices';
import type { FileOptions } from '@/lib/readings/options';
import type { Source } from '@/lib/readings/reading';
import { columnsWith } from './answers';

interface SourcePreviewProps {
  source: Source;
  /** What the user has said of it. */
  given: FileOptions;
  onCorrect: (change: FileOptions) => void;
  onSkip?: () => void;
}

const SETTINGS = {
  stamp: ['start', 'end'],
  clock: CLOCKS,
  dateOrder: ['dmy', 'mdy', 'ymd'],
  decimal: ['comma', 'point'],
  values: ['interval', 'cumulative'],
  covers: COVERS,
} as const;

function Columns({ source, onCorrect }: SourcePreviewProps): ReactNode {
  const t = useTranslations('readings.upload');
  const { columns, sample, layout, intervalMinutes = 0 } = source;
  const roles = ROLES.filter((role) => layout === 'periods' || intervalMinutes > 15 || role !== 'peak');
  const options = roles.map((role) => ({ value: role, label: t(`role.${role}`) }));
  return (
    <TableFrame caption={t('firstRows', { name: source.name })} className="text-xs whitespace-nowrap">
      <thead>
        <tr>
          <Th numeric className="align-top">
            {t('row')}
          </Th>
          {columns.map(({ letter, header, role, numeric }) => (
            <Th key={letter} className="px-1.5">
              <span title={header} className={clsx('mb-1.5 block max-w-48 truncate', role && 'text-ink')}>
                {letter}
                {header && `: ${header}`}
              </span>
              {numeric && layout !== 'dayRows' ? (
                <SelectField
                  hideLabel
                  label={t('columnRole', { letter })}
                  className="w-44 font-normal"
                  placeholder={t('role.unused')}
                  options={options}
                  value={roles.find((own) => own === role) ?? ''}
                  onChange={(value) =>
                    onCorrect({
                      columns: columnsWith(
                        source,
                        letter,
                        roles.find((own) => own === value),
                      ),
                    })
                  }
                />
              ) : (
                <span className="block leading-10 font-normal">{t(`role.${role ?? 'unused'}`)}</span>
              )}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sample.map(({ row, cells }) => (
          <tr key={row}>
            <Th scope="row" numeric className="text-muted py-1.5!">
              {row}
            </Th>
            {columns.map(({ letter, role }, index) => (
              <Td key={letter} className={clsx('px-1.5 py-1.5! tabular-nums', !role && 'text-muted')}>
                {cells[index]}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

/** What was understood of one file or sheet. Each finding is a control that corrects it. */
export function SourcePreview(props: SourcePreviewProps): ReactNode {
  const { source, given, onCorrect, onSkip } = props;
  const t = useTranslations('readings.upload');
  const byRow =
    given.multiplier === 'rows' || (!given.multiplier && source.columns.some(({ role }) => role === 'multiplier'));
  const applied = byRow ? '' : (given.multiplier ?? source.multiplier ?? '1');
  const [typed, setTyped] = useState<string>();
  const valid = typed === undefined || typed === applied || Number(typed) > 0;
  const applyMultiplier = (): void => {
    if (typed === undefined || !valid) return;
    if (typed !== applied) onCorrect({ multiplier: typed });
    setTyped(undefined);
  };
  const units = UNITS.filter((unit) => source.layout !== 'periods' || unit.endsWith('h'));
  return (
    <section aria-label={source.name} className="@container space-y-3">
      <div className="flex items-start justify-between gap-3">
        <div className="min-w-0">
          <p className="text-sm font-medium wrap-anywhere">{source.name}</p>
          {source.rows > 0 && (
            <p className="text-muted text-xs leading-5">
              {t(`layout.${source.layout}`, { rows: source.rows, minutes: source.intervalMinutes ?? 0 })}
            </p>
          )}
        </div>
        {onSkip && (
          <Button size="sm" variant="ghost" onClick={onSkip}>
            {t('skip')}
          </Button>
        )}
      </div>
      <Columns {...props} />
      <div className="grid gap-3 @sm:grid-cols-2 @2xl:grid-cols-3">
        <SelectField
          label={t('setting.unit')}
          placeholder={source.unit ? undefined : '–'}
          options={units.map((unit) => ({ value: unit, label: unit }))}
          value={given.unit ?? source.unit ?? ''}
          onChange={(unit) => onCorrect({ unit: units.find((own) => own === unit) })}
        />
        {(Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]).map((setting) => {
          const value = given[setting] ?? source[setting];
          const options = SETTINGS[setting].map((choice) => ({ value: choice, label: t(`choice.${choice}`) }));
          return (
            value && (
              <SelectField
                key={setting}
                label={t(`setting.${setting}`)}
                options={options}
                value={value}
                onChange={(choice) => onCorrect({ [setting]: choice })}
              />
            )
          );
        })}
        <DecimalField
          label={t('setting.multiplier')}
          hint={byRow ? t('multiplierByRow') : undefined}
          error={valid ? undefined : t('badMultiplier')}
          value={typed ?? applied}
          onChange={setTyped}
          onBlur={applyMultiplier}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            applyMultiplier();
          }}
        />
      </div>
    </section>
  );
}
