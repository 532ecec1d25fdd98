import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Alert } from '@/components/ui/alert';
import { Badge, type Tone } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PagedTable } from '@/components/ui/paged-table';
import { Stat, StatGroup } from '@/components/ui/stat';
import type { Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Choices, PointResult } from '@/lib/server/operator/store-bulk-readings';
import { Named } from './named';
import type { Entry, Job } from './use-bulk-upload';

type Row = Entry['points'][number] & { entry: Entry };

/** Those that need a person come first. */
const TONES: Record<PointResult['status'], Tone> = {
  conflict: 'warning',
  refused: 'danger',
  unknown: 'danger',
  unnamed: 'danger',
  stored: 'success',
  unchanged: 'neutral',
};
const ORDER = Object.keys(TONES);

interface BulkResultsProps {
  entries: Entry[];
  pending: boolean;
  run: (jobs: Job[]) => void;
}

export function BulkResults({ entries, pending, run }: BulkResultsProps): ReactNode {
  const t = useTranslations('operator');
  const f = useFormats();
  const rows: Row[] = entries
    .flatMap((entry) => entry.points.map((point) => ({ ...point, entry })))
    .sort((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || b.notes.length - a.notes.length);
  if (rows.length === 0) return null;
  const having = (...statuses: Row['status'][]): Row[] => rows.filter(({ status }) => statuses.includes(status));
  const conflicts = having('conflict');

  const settle = (chosen: Row[], choice: Choices[string]): void =>
    run(
      entries.flatMap((entry) => {
        const own = chosen.filter((row) => row.entry === entry).map(({ key }) => [key, choice] as const);
        return own.length > 0 ? { ...entry, choices: Object.fromEntries(own) } : [];
      }),
    );
  const choiceButtons = (chosen: Row[], all?: 'All'): ReactNode => (
    <div className="flex flex-wrap gap-2 max-sm:justify-end">
      {(['keep', 'replace'] as const).map((choice) => (
        <Button key={choice} size="sm" disabled={pending} onClick={() => settle(chosen, choice)}>
          {t(`readings.${choice}${all ?? ''}`)}
        </Button>
      ))}
    </div>
  );
  const outcome = (row: Row): ReactNode => (
    <div className="max-w-md space-y-1.5">
      <Badge tone={TONES[row.status]}>{t(`readings.status.${row.status}`)}</Badge>{' '}
      {row.doubtful && <Badge tone="warning">{t('readings.doubtful')}</Badge>}
      <ul className="text-muted text-xs leading-5 empty:hidden">
        {(row.status === 'unknown' || row.status === 'unnamed' ? [t(`readings.mend.${row.status}`)] : row.notes).map(
          (note) => (
            <li key={note}>{note}</li>
          ),
        )}
      </ul>
      {row.status === 'conflict' && choiceButtons([row])}
    </div>
  );
  const columns: Column<Row>[] = [
    {
      header: t('column.point'),
      cell: ({ point, eic, meter, label, entry }) => (
        <Named
          name={point?.name ?? eic ?? meter ?? label ?? entry.file.name}
          href={point && `/operator/points/${point.id}/readings`}
          below={point ? (eic ?? meter) : (eic ?? meter ?? label) && entry.file.name}
        />
      ),
    },
    { header: t('overview.period'), cell: ({ from, to }) => from && to && periodName(f, { from, to }) },
    { header: t('readings.energy'), numeric: true, cell: ({ kwh, from }) => (from ? `${f.number(kwh, 3)} kWh` : '–') },
    { header: t('readings.result'), cell: outcome },
  ];
  const unmatched = having('refused', 'unknown', 'unnamed').length;
  return (
    <Card flush aria-label={t('readings.results')} title={t('readings.results')}>
      <div className="space-y-5 px-(--edge) pb-5" role="status">
        <StatGroup>
          <Stat label={t('readings.status.stored')} value={f.number(having('stored').length)} />
          <Stat label={t('readings.status.unchanged')} value={f.number(having('unchanged').length)} />
          <Stat
            label={t('readings.status.conflict')}
            value={f.number(conflicts.length)}
            tone={conflicts.length ? 'warning' : 'neutral'}
          />
          <Stat label={t('readings.unmatched')} value={f.number(unmatched)} tone={unmatched ? 'danger' : 'neutral'} />
        </StatGroup>
        {conflicts.length > 0 && (
          <Alert tone="warning" action={conflicts.length > 1 && choiceButtons(conflicts, 'All')}>
            {t('readings.conflicts', { count: conflicts.length })}
          </Alert>
        )}
      </div>
      <PagedTable stack caption={t('readings.results')} columns={columns} rows={rows} />
    </Card>
  );
}
