'use client';

import { Trash2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { PagedTable } from '@/components/ui/paged-table';
import type { Column } from '@/components/ui/table';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { ActionResult } from '@/lib/core/action-result';
import type { Day } from '@/lib/core/calendar';
import { advance, type MeterReading, type TypedReading } from '@/lib/points/meters';
import type { ReadingsOnFile, UploadEntry } from '@/lib/server/points/list-readings';
import { MeterReadingDialog } from './meter-reading-dialog';
import { UploadCard } from './upload-card';

type Call<Input> = (input: Input & { id: string }) => Promise<ActionResult<unknown>>;

export interface ReadingsEditing {
  /** The point's, which every action gets. */
  id: string;
  eic: string | null;
  today: Day;
  /** A route that answers with what `storeReadings` makes of `readUploadForm`. */
  uploadUrl: string;
  /** Where the saved readings show. */
  resultHref?: string;
  undoUpload: Call<{ uploadId: string }>;
  addReading: Call<TypedReading>;
  removeReading: Call<{ day: Day }>;
}

const ROWS_A_PAGE = 12;

const note = (text: string): ReactNode => <p className="text-muted px-(--edge) pb-(--edge) text-sm">{text}</p>;

function UndoUpload({ id, undoUpload, upload }: ReadingsEditing & { upload: UploadEntry }): ReactNode {
  const t = useTranslations('points.upload');
  const undoing = useAction(undoUpload, { success: t('undone'), refresh: true });
  return (
    <ConfirmDialog
      danger
      trigger={
        <Button variant="ghost" size="sm" className="-mx-2.5 -my-1.5" icon={<Undo2 />}>
          {t('undo')}
          <span className="sr-only">{upload.name}</span>
        </Button>
      }
      title={t('undoTitle')}
      description={<span className="wrap-anywhere">{t('undoText', { name: upload.name })}</span>}
      confirmLabel={t('undo')}
      action={undoing}
      input={{ id, uploadId: upload.id }}
    />
  );
}

function RemoveReading({ id, removeReading, day }: ReadingsEditing & { day: Day }): ReactNode {
  const t = useTranslations();
  const title = t('points.meter.remove', { day: useFormats().day(day) });
  const removing = useAction(removeReading, { success: t('points.meter.removed'), refresh: true });
  return (
    <ConfirmDialog
      danger
      trigger={<IconButton label={title} icon={<Trash2 />} />}
      title={title}
      confirmLabel={t('common.remove')}
      action={removing}
      input={{ id, day }}
    />
  );
}

export function UploadsCard({ uploads, editing }: { uploads: UploadEntry[]; editing?: ReadingsEditing }): ReactNode {
  const t = useTranslations('points.upload');
  const actions = useTranslations('common')('actions');
  const f = useFormats();
  const columns: Column<UploadEntry>[] = [
    { header: t('file'), cell: ({ name }) => <span className="line-clamp-2 font-medium wrap-anywhere">{name}</span> },
    { header: t('covers'), cell: ({ from, to }) => `${f.day(from)} – ${f.day(to)}` },
    { header: t('holds'), cell: ({ holds }) => t(holds) },
    { header: t('at'), cell: ({ createdAt }) => f.instant(createdAt) },
  ];
  if (editing)
    columns.push({
      header: actions,
      hideHeader: true,
      numeric: true,
      cell: (upload) => <UndoUpload {...editing} upload={upload} />,
    });
  return (
    <Card flush title={t('list')}>
      <PagedTable
        stack
        rowsAPage={ROWS_A_PAGE}
        caption={t('list')}
        rows={uploads}
        columns={columns}
        rowKey={({ id }) => id}
        empty={note(t('none'))}
      />
    </Card>
  );
}

interface MeterCardProps {
  readings: MeterReading[];
  editing?: ReadingsEditing;
  /** In place of the plain dialog that adds a reading. */
  add?: ReactNode;
  correct?: (reading: MeterReading) => ReactNode;
}

export function MeterCard({ readings, editing, add, correct }: MeterCardProps): ReactNode {
  const t = useTranslations('points.meter');
  const actions = useTranslations('common')('actions');
  const f = useFormats();
  // A dial shows kWh only where nothing multiplies it.
  const dial = (value: string | undefined, { meter }: MeterReading): string =>
    value ? f.number(value) + (meter && meter.multiplier !== '1' ? '' : '\u00a0kWh') : '–';
  const used = (reading: MeterReading): ReactNode => {
    const before = readings[readings.indexOf(reading) - 1];
    if (!before || reading.newMeter) return <Badge>{t(before ? 'newMeter' : 'first')}</Badge>;
    const run = advance(before, reading);
    if (!run) return '–';
    return (
      <>
        {run.rolledOver && <Badge>{t('rolledOver')}</Badge>} {f.number(run.kwh)}&nbsp;kWh
      </>
    );
  };
  const two = readings.some(({ ntKwh }) => ntKwh);
  const columns: Column<MeterReading>[] = [
    { header: t('day'), cell: ({ day }) => <span className="font-medium">{f.day(day)}</span> },
    { header: two ? 'VT' : t('register'), numeric: true, cell: (reading) => dial(reading.vtKwh, reading) },
    ...(two ? [{ header: 'NT', numeric: true, cell: (reading: MeterReading) => dial(reading.ntKwh, reading) }] : []),
    { header: t('used'), numeric: true, cell: used },
  ];
  if (editing)
    columns.push({
      header: actions,
      hideHeader: true,
      numeric: true,
      // The state that a meter was fitted with belongs to its replacement.
      cell: (reading) =>
        readings[readings.indexOf(reading) - 1]?.day !== reading.day && (
          <div className="-mx-2 -my-2 flex justify-end">
            {correct?.(reading)}
            <RemoveReading {...editing} day={reading.day} />
          </div>
        ),
    });
  return (
    <Card
      flush
      title={t('title')}
      description={editing && t('text')}
      actions={
        add ?? (editing && <MeterReadingDialog {...editing} add={editing.addReading} latest={readings.at(-1)} />)
      }
    >
      <PagedTable
        stack
        rowsAPage={ROWS_A_PAGE}
        caption={t('title')}
        rows={readings.toReversed()}
        columns={columns}
        rowKey={({ day, newMeter }) => `${day} ${newMeter}`}
        empty={note(t('none'))}
      />
    </Card>
  );
}

/** A point's uploads and typed meter readings. Without `editing` they can only be read. */
export function ReadingsManager({
  uploads,
  meterReadings,
  editing,
}: ReadingsOnFile & { editing?: ReadingsEditing }): ReactNode {
  return (
    <div className="space-y-6">
      {editing && <UploadCard url={editing.uploadUrl} eic={editing.eic} resultHref={editing.resultHref} />}
      {(uploads.length > 0 || (!editing && meterReadings.length === 0)) && (
        <UploadsCard uploads={uploads} editing={editing} />
      )}
      {(editing || meterReadings.length > 0) && <MeterCard readings={meterReadings} editing={editing} />}
    </div>
  );
}
