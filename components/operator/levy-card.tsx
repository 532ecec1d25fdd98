'use client';

import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { removeLevyAction } from '@/app/operator/levies/actions';
import { periodName } from '@/components/pricing/period-name';
import { Badge } from '@/components/ui/badge';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { Table, type Column } from '@/components/ui/table';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { addDays, covers, yearOf, yearRange, type Day, type DayRange } from '@/lib/core/calendar';
import { LATEST_DAY } from '@/lib/core/input';
import { gapsIn } from '@/lib/operator/gaps';
import type { ListedLevy } from '@/lib/server/operator/levies';
import type { LevyKind } from '@/lib/tariff/levy';
import { LevyForm, type LevyStart } from './levy-form';

const SHOWN_AT_FIRST = 3;

/** A value, or the days that have none. */
type Row = DayRange & { levy?: ListedLevy };

function Value({ levy: { kind, bands } }: { levy: ListedLevy }): ReactNode {
  const t = useTranslations('operator.levies');
  const f = useFormats();
  return bands.map(({ upToMwh, value }, index) => (
    <div key={index} className="tabular-nums">
      {value === undefined ? (
        <span className="text-muted">{t('unknown')}</span>
      ) : (
        <span className="font-medium whitespace-nowrap">
          {f.printed(value)} {kind === 'vat' ? '%' : '€/MWh'}
        </span>
      )}{' '}
      {bands.length > 1 && (
        <span className="text-muted text-xs whitespace-nowrap">
          {t(upToMwh ? 'upTo' : 'above', { mwh: f.number(upToMwh ?? bands.at(-2)?.upToMwh ?? 0) })}
        </span>
      )}
    </div>
  ));
}

/** One levy's values and gaps, newest first. `levies` are oldest first. */
export function LevyCard({ kind, levies, today }: { kind: LevyKind; levies: ListedLevy[]; today: Day }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const [opened, setOpened] = useState<LevyStart>();
  const [showsAll, setShowsAll] = useState(false);
  const remove = useAction(removeLevyAction, { success: t('operator.levies.removed'), refresh: true });

  const name = t(`tariff.levy.${kind}`);
  const year = yearRange(yearOf(today));
  const last = [year.to, levies.at(-1)?.to ?? year.to].sort()[1] ?? year.to;
  const first = [year.from, levies[0]?.from ?? year.from].sort()[0] ?? year.from;
  const rows: Row[] = [...levies.map((levy) => ({ ...levy, levy })), ...gapsIn(levies, { from: first, to: last })].sort(
    (a, b) => b.from.localeCompare(a.from),
  );
  const isCurrent = (row: DayRange): boolean => covers(row, { from: today, to: today });
  const next = addDays(last, 1);
  const following = last === LATEST_DAY ? yearRange(yearOf(today) + 1) : { from: next, to: yearRange(yearOf(next)).to };
  const toAdd = levies.some(isCurrent) ? following : year;
  const daysName = (row: DayRange): string =>
    row.to === LATEST_DAY ? t('operator.levies.since', { day: f.day(row.from) }) : periodName(f, row);

  const buttons = ({ levy, from, to }: Row): ReactNode => {
    const what = { name, period: daysName({ from, to }) };
    if (!levy)
      return (
        <Button size="sm" aria-label={t('operator.levies.fillOf', what)} onClick={() => setOpened({ from, to })}>
          {t('operator.levies.fill')}
        </Button>
      );
    return (
      <>
        <IconButton label={t('operator.levies.editOf', what)} icon={<Pencil />} onClick={() => setOpened(levy)} />
        <ConfirmDialog
          danger
          trigger={<IconButton label={t('operator.levies.removeOf', what)} icon={<Trash2 />} />}
          title={t('operator.levies.removeOf', what)}
          description={t('operator.levies.removeText')}
          confirmLabel={t('common.remove')}
          action={remove}
          input={{ id: levy.id }}
        />
      </>
    );
  };
  const columns: Column<Row>[] = [
    {
      header: t('operator.overview.period'),
      cell: (row) => (
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1 xl:w-56">
          {daysName(row)}
          {row.levy && isCurrent(row) && <Badge tone="success">{t('operator.levies.current')}</Badge>}
        </div>
      ),
    },
    {
      header: t('operator.levies.value'),
      cell: ({ levy }) => (
        <div className="xl:w-64">
          {levy ? (
            <Value levy={levy} />
          ) : (
            <Badge tone={kind === 'excise' ? 'neutral' : 'warning'}>{t('common.quote.notIncluded')}</Badge>
          )}
        </div>
      ),
    },
    {
      header: t('operator.levies.source'),
      cell: ({ levy }) => (
        <div className="text-muted wrap-anywhere xl:w-52">
          {levy?.source ?? '–'}
          {levy?.secondary && <span className="block text-xs">{t('operator.levies.secondHand')}</span>}
        </div>
      ),
    },
    {
      header: t('common.actions'),
      hideHeader: true,
      cell: (row) => <div className="flex min-w-20 justify-end">{buttons(row)}</div>,
    },
  ];
  const add = (
    <Button size="sm" icon={<Plus />} onClick={() => setOpened(toAdd)}>
      {t('operator.levies.add')}
    </Button>
  );
  return (
    <Card flush aria-label={name} title={name} description={t(`operator.levies.about.${kind}`)} actions={add}>
      <Table
        stack
        caption={name}
        columns={columns}
        rows={showsAll ? rows : rows.slice(0, SHOWN_AT_FIRST)}
        rowKey={({ from }) => from}
      />
      {rows.length > SHOWN_AT_FIRST && (
        <div className="border-t px-(--edge) py-3 text-sm">
          <button type="button" className="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll
              ? t('operator.levies.fewer')
              : t('operator.levies.older', { count: rows.length - SHOWN_AT_FIRST })}
          </button>
        </div>
      )}
      <Dialog
        title={name}
        description={t('operator.levies.formText')}
        open={Boolean(opened)}
        onOpenChange={() => setOpened(undefined)}
      >
        {opened && <LevyForm kind={kind} start={opened} close={() => setOpened(undefined)} />}
      </Dialog>
    </Card>
  );
}
