'use client';

import { ArrowLeftRight, Pencil, Plus, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { removeMeterAction } from '@/app/operator/points/actions';
import { MeterCard, UploadsCard, type ReadingsEditing } from '@/components/points/readings-manager';
import { UploadCard } from '@/components/points/upload-card';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Table, type Column } from '@/components/ui/table';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { addDays } from '@/lib/core/calendar';
import type { MeteredPlace } from '@/lib/points/entry';
import type { DatedMeter, MeterReading } from '@/lib/points/meters';
import type { UploadEntry } from '@/lib/server/points/list-readings';
import { FormDialog } from '../form-dialog';
import { MeterForm, ReadingForm, ReplacementForm, type PlaceProps } from './meter-forms';

function UndoReplacement({ id, meter: { from } }: { id: string; meter: DatedMeter }): ReactNode {
  const t = useTranslations('points.meters.replace');
  const title = t('undo', { day: useFormats().day(addDays(from, -1)) });
  const undo = useAction(removeMeterAction, { success: t('undone'), refresh: true });
  return (
    <ConfirmDialog
      danger
      trigger={<IconButton label={title} icon={<Undo2 />} />}
      title={title}
      description={t('undoText')}
      confirmLabel={t('undoButton')}
      action={undo}
      input={{ id, from }}
    />
  );
}

function MetersCard(props: PlaceProps): ReactNode {
  const t = useTranslations('points.meters');
  const actions = useTranslations('common')('actions');
  const f = useFormats();
  const { meters } = props.place;
  const columns: Column<DatedMeter>[] = [
    {
      header: t('field.number'),
      cell: ({ number }) => <span className="font-medium tabular-nums">{number ?? t('list.noNumber')}</span>,
    },
    { header: t('list.fitted'), cell: ({ from, first }) => (first ? f.day(addDays(from, -1)) : t('list.original')) },
    { header: t('field.registers'), cell: ({ registers }) => t('field.registerCount', { count: registers }) },
    { header: t('field.multiplier'), numeric: true, cell: ({ multiplier }) => f.number(multiplier) },
    {
      header: actions,
      hideHeader: true,
      numeric: true,
      cell: (meter) => {
        const title = t('list.edit', { number: meter.number ?? t('list.noNumber') });
        return (
          <div className="-mx-2 -my-2 flex justify-end">
            <FormDialog
              title={title}
              description={t('list.editText')}
              trigger={<IconButton label={title} icon={<Pencil />} />}
            >
              {(close) => <MeterForm {...props} meter={meter} close={close} />}
            </FormDialog>
            {meter.first && <UndoReplacement id={props.id} meter={meter} />}
          </div>
        );
      },
    },
  ];
  const buttons = (
    <>
      {meters.every(({ first }) => first) && (
        <FormDialog
          title={t('list.describe')}
          description={t('list.editText')}
          trigger={
            <Button size="sm" icon={<Plus />}>
              {t('list.describe')}
            </Button>
          }
        >
          {(close) => <MeterForm {...props} close={close} />}
        </FormDialog>
      )}
      <FormDialog
        title={t('replace.title')}
        description={t('replace.text')}
        trigger={
          <Button size="sm" icon={<ArrowLeftRight />}>
            {t('replace.open')}
          </Button>
        }
      >
        {(close) => <ReplacementForm {...props} close={close} />}
      </FormDialog>
    </>
  );
  const none = <p className="text-muted px-(--edge) pb-(--edge) text-sm">{t('list.none')}</p>;
  return (
    <Card flush title={t('list.title')} actions={buttons}>
      <Table
        stack
        caption={t('list.title')}
        columns={columns}
        rows={meters.toReversed()}
        rowKey={({ from }) => from}
        empty={none}
      />
    </Card>
  );
}

interface PlaceReadingsProps {
  place: MeteredPlace;
  uploads: UploadEntry[];
  editing: ReadingsEditing;
}

/** A point's meters, readings and uploads, through all of its tenancies. */
export function PlaceReadings({ place, uploads, editing }: PlaceReadingsProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const props = { place, id: editing.id, today: editing.today };
  const add = (
    <FormDialog
      title={t('points.meter.add')}
      description={t('points.meter.addText')}
      trigger={
        <Button size="sm" icon={<Plus />}>
          {t('points.meter.add')}
        </Button>
      }
    >
      {(close) => <ReadingForm {...props} close={close} />}
    </FormDialog>
  );
  const correct = (reading: MeterReading): ReactNode => {
    const title = t('points.meters.entry.correct', { day: f.day(reading.day) });
    return (
      <FormDialog title={title} trigger={<IconButton label={title} icon={<Pencil />} />}>
        {(close) => <ReadingForm {...props} reading={reading} close={close} />}
      </FormDialog>
    );
  };
  const metering = place.tenancies.at(-1)?.history.at(-1)?.point.metering;
  const files = (
    <>
      <UploadCard url={editing.uploadUrl} eic={editing.eic} resultHref={editing.resultHref} />
      {uploads.length > 0 && <UploadsCard uploads={uploads} editing={editing} />}
    </>
  );
  return (
    <div className="space-y-6">
      {metering !== 'C' && files}
      <MeterCard readings={place.readings} editing={editing} add={add} correct={correct} />
      <MetersCard {...props} />
      {metering === 'C' && files}
    </div>
  );
}
