import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTerms } from '@/components/points/use-terms';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { PagedTable } from '@/components/ui/paged-table';
import { Stat, StatGroup } from '@/components/ui/stat';
import type { Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { Effect, ImportSummary } from '@/lib/operator/import/summary';
import type { Contract } from '@/lib/points/contracts';
import { Change } from './change';
import { Named } from './named';

type Summary = Worded<ImportSummary> & { name: string };

export function ImportCounts({ counts }: Pick<Summary, 'counts'>): ReactNode {
  const t = useTranslations('operator.import');
  const f = useFormats();
  return (
    <StatGroup>
      <Stat label={t('newCustomers')} value={f.number(counts.customer.added)} />
      <Stat label={t('newPoints')} value={f.number(counts.point.added)} />
      {(['changed', 'unchanged'] as const).map((outcome) => (
        <Stat
          key={outcome}
          label={t(`count.${outcome}`)}
          value={f.number(counts.customer[outcome] + counts.point[outcome])}
          tone={outcome === 'changed' && counts.customer.changed + counts.point.changed ? 'warning' : 'neutral'}
        />
      ))}
    </StatGroup>
  );
}

export function ImportProblems({ causes }: Pick<Summary, 'causes'>): ReactNode {
  const t = useTranslations('operator');
  const columns: Column<Summary['causes'][number]>[] = [
    {
      header: t('import.row'),
      cell: ({ rows, count }) => (
        <span className="block max-w-48 tabular-nums">
          <span className="sm:hidden">{t('import.row')} </span>
          {t('import.rows', { rows: rows.join(', '), more: count - rows.length })}
        </span>
      ),
    },
    {
      header: t('import.column'),
      cell: ({ column, letter }) => (
        <span className="whitespace-nowrap">
          {letter && <Badge>{letter}</Badge>} {column ? t(`column.${column}`) : '–'}
        </span>
      ),
    },
    { header: t('import.problem'), cell: ({ messages }) => messages.map((message) => <p key={message}>{message}</p>) },
  ];
  return (
    <Card flush title={t('import.toMend')}>
      <PagedTable stack caption={t('import.problem')} columns={columns} rows={causes} />
    </Card>
  );
}

function Changes({ effect: { changes, contracts } }: { effect: Effect }): ReactNode {
  const t = useTranslations('operator');
  const f = useFormats();
  const terms = useTerms();
  const inFull = (contract: Contract): string =>
    terms
      .ofContract(contract)
      .map(({ label, value }) => `${label} ${value}`)
      .join(' · ');
  return (
    <>
      {changes.map(({ column, before, after }) => {
        const shown = (value: string | null): string | null => (value && column === 'endedOn' ? f.day(value) : value);
        return <Change key={column} label={t(`column.${column}`)} before={shown(before)} after={shown(after)} />;
      })}
      {contracts.map(({ replaces, ...contract }) => (
        <Change
          key={contract.from}
          label={t('import.from', { day: f.day(contract.from) })}
          before={replaces && inFull(replaces)}
          after={inFull(contract)}
        />
      ))}
    </>
  );
}

/** `children` is the button that applies them. */
export function ImportEffects({ name, counts, effects, children }: Summary & { children: ReactNode }): ReactNode {
  const t = useTranslations('operator.import');
  const total = Object.values(counts).reduce((count, { added, changed }) => count + added + changed, 0);
  const columns: Column<Effect>[] = [
    { header: t('record'), cell: ({ name, code }) => <Named name={name} below={code} /> },
    { header: t('row'), cell: ({ row }) => <span className="tabular-nums">{row}</span> },
    {
      header: t('effect'),
      cell: ({ of, outcome }) => (
        <Badge tone={outcome === 'added' ? 'success' : 'warning'}>
          {t(`${of}.${outcome === 'added' ? outcome : 'changed'}`)}
        </Badge>
      ),
    },
    { header: t('values'), cell: (effect) => <Changes effect={effect} /> },
  ];
  const description = `${t('previewText', { name })} ${total > effects.length ? t('firstOnly', { count: effects.length }) : ''}`;
  return (
    <Card flush title={t('preview')} description={description} actions={children}>
      <div className="px-(--edge) pb-5">
        <ImportCounts counts={counts} />
      </div>
      <PagedTable stack caption={t('preview')} columns={columns} rows={effects} />
    </Card>
  );
}
