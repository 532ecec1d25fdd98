import { CircleCheck, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ReadingsUpload } from '@/components/readings/readings-upload';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { Dialog } from '@/components/ui/dialog';
import { FormActions } from '@/components/ui/form';
import { DecimalField, TextField } from '@/components/ui/inputs';
import type { MeterData } from '@/lib/readings/reading';
import type { TractionPoint } from '../state/inputs';
import { binder, ItemList } from './shared-fields';

function PointReadings({ point, onData }: { point: TractionPoint; onData: (data: MeterData) => void }): ReactNode {
  const t = useTranslations('compare.traction');
  const [open, setOpen] = useState(false);
  const [read, setRead] = useState<MeterData>();
  const toggle = (next: boolean): void => {
    setRead(undefined);
    setOpen(next);
  };
  const take = (): void => {
    if (read?.profile) onData({ profile: read.profile });
    toggle(false);
  };
  return (
    <Dialog
      shape="wide"
      title={t('readingsOf', { name: point.name })}
      description={t('needsProfile')}
      open={open}
      onOpenChange={toggle}
      trigger={
        <Button size="sm" icon={point.data ? <CircleCheck className="text-success" /> : <Upload />}>
          {t(point.data ? 'replace' : 'upload')}
        </Button>
      }
    >
      <ReadingsUpload onReading={setRead} />
      <FormActions>
        <Button variant="primary" disabled={!read?.profile} onClick={take}>
          {t('use')}
        </Button>
      </FormActions>
    </Dialog>
  );
}

export function TractionFields({
  points,
  onChange,
}: {
  points: TractionPoint[];
  onChange: (points: TractionPoint[]) => void;
}): ReactNode {
  const t = useTranslations('compare.traction');
  // The user's own point is the group's first.
  const title = (number: number): string => t('item', { number: number + 1 });
  return (
    <>
      <p className="text-muted text-xs leading-5">{t('intro')}</p>
      <ItemList
        items={points}
        onChange={onChange}
        create={(): TractionPoint => ({ name: title(points.length + 1), mrkKw: '' })}
        addLabel={t('add')}
        title={title}
      >
        {(point, change, index) => {
          const bind = binder(`traction.points.${index}`, point, change);
          return (
            <>
              <TextField {...bind('name')} label={t('name')} />
              <DecimalField {...bind('mrkKw')} label={t('mrk')} unit="kW" />
              <Checkbox
                label={t('unqualified')}
                value={point.unqualified ?? false}
                onChange={(unqualified) => change({ ...point, unqualified })}
              />
              <PointReadings point={point} onData={(data) => change({ ...point, data })} />
            </>
          );
        }}
      </ItemList>
    </>
  );
}
