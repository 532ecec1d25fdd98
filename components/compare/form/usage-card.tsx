import { Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Segmented } from '@/components/ui/choices';
import { Skeleton } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import type { Usage } from '@/lib/readings/usage';
import type { Level } from '@/lib/server/compare/offer';
import { SampleCards } from '../sample-cards';
import type { FormProps, Inputs } from '../state/inputs';
import { StepTitle } from '../step-title';
import { usageFacts } from '../usage-facts';
import { TotalsFields } from './totals-fields';

const ReadingsUpload = dynamic(
  () => import('@/components/readings/readings-upload').then((module) => module.ReadingsUpload),
  {
    loading: () => <Skeleton className="h-40" />,
  },
);

const SOURCES = ['file', 'typed', 'sample'] as const;

interface UsageCardProps extends Omit<FormProps, 'level'> {
  level: Level | undefined;
  usage: Usage[];
  today: Day;
}

/** Where the consumption comes from. Folded to one line when the readings were there before the card was. */
export function UsageCard({ inputs, update, level, usage, today }: UsageCardProps): ReactNode {
  const t = useTranslations('compare.usage');
  const samples = useTranslations('common.sample');
  const f = useFormats();
  const [open, setOpen] = useState(usage.length === 0 || inputs.source === 'typed');
  const [wasOpen, setWasOpen] = useState(open);
  if (open && !wasOpen) setWasOpen(true);
  const { source, file, sample } = inputs;
  const facts = usageFacts(usage);
  const origins: Record<Inputs['source'], string | undefined> = {
    file: file && (file.names.length > 0 ? file.names.join(', ') : t('fromLink')),
    typed: t('typedTotals'),
    sample: sample && t('sampleOf', { name: samples(`${sample}.title`) }),
  };
  const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');
  const summary =
    facts &&
    facts.kwh >= 0 &&
    [
      origins[source],
      unbroken(`${f.day(facts.from)} – ${f.day(facts.to)}`),
      unbroken(`${f.number(facts.kwh, 0)} kWh`),
    ].join(' · ');
  return (
    <Card
      className="print:hidden"
      title={<StepTitle step={2}>{t('title')}</StepTitle>}
      description={summary}
      actions={
        (usage.length > 0 || !open) && (
          <Button
            size="sm"
            variant={open ? 'ghost' : 'secondary'}
            icon={!open && <Pencil />}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            {t(open ? 'fold' : 'change')}
          </Button>
        )
      }
    >
      <div hidden={!open} className="space-y-5">
        <Segmented
          hideLabel
          label={t('source')}
          options={SOURCES.map((value) => ({ value, label: t(value) }))}
          value={source}
          onChange={(next) => update({ source: next })}
        />
        {/* Hidden rather than removed, so that it keeps its files. */}
        <div hidden={source !== 'file'} className="mb-0">
          {wasOpen && (
            <ReadingsUpload
              onReading={(reading, { files }) =>
                update({
                  file: reading && {
                    data: reading.profile ? { profile: reading.profile } : { totals: reading.totals },
                    names: files.map(({ name }) => name),
                  },
                })
              }
            />
          )}
        </div>
        {source === 'typed' && open && (
          <TotalsFields
            typed={inputs.typed}
            onChange={(typed) => update({ typed })}
            level={level}
            usage={usage}
            today={today}
          />
        )}
        {source === 'sample' && <SampleCards />}
      </div>
    </Card>
  );
}
