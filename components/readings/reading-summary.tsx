import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Switch } from '@/components/ui/choices';
import { Disclosure } from '@/components/ui/disclosure';
import { useFormats } from '@/components/ui/use-formats';
import { FINDING_KINDS, usageOf, type ShownReading } from '@/lib/readings/reading';
import { FindingList } from './finding-list';

interface ReadingSummaryProps {
  reading: ShownReading;
  filling: boolean;
  onFill: (fill: boolean) => void;
}

/** The totals that a user can hold against an invoice, and whatever is doubtful about them. */
export function ReadingSummary({ reading, filling, onFill }: ReadingSummaryProps): ReactNode {
  const t = useTranslations('readings.upload');
  const f = useFormats();
  const usage = useMemo(() => usageOf(reading), [reading]);
  const { counts, findings } = reading.quality;
  const kinds = FINDING_KINDS.filter((kind) => counts[kind] > 0);
  // The first notes sum up the quality report, which is shown in full.
  const notes = reading.notes.slice(kinds.length);
  // For display only: prices come from the exact monthly figures.
  const kwh = usage.reduce((total, month) => total + Number(month.kwh), 0);
  const peaks = usage.flatMap(({ peakKw }) => (peakKw ? [Number(peakKw)] : []));
  const facts = [
    `${f.number(kwh, 3)}\u00a0kWh`,
    peaks.length > 0 && t('peak', { kw: f.number(Math.max(...peaks), 3) }),
    reading.eic && `EIC\u00a0${reading.eic}`,
  ];
  return (
    <div className="space-y-2">
      <Alert tone="success" title={t('read', { from: f.day(usage[0]?.from ?? ''), to: f.day(usage.at(-1)?.to ?? '') })}>
        <p className="tabular-nums">{facts.filter(Boolean).join(' · ')}</p>
        {kinds.length === 0 && <p>{t('clean')}</p>}
      </Alert>
      {notes.length > 0 && (
        <Alert>
          <ul className="space-y-1.5 text-xs leading-5 wrap-anywhere">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Alert>
      )}
      {kinds.length > 0 && (
        <section aria-label={t('quality')} className="rounded-xl border px-4 py-2">
          {kinds.map((kind, index) => {
            const texts = findings.filter((finding) => finding.kind === kind).map(({ text }) => text);
            return (
              <Disclosure
                key={kind}
                title={t(`kind.${kind}`)}
                aside={
                  <Badge tone="warning">
                    {t(kind === 'gap' || kind === 'unmeasured' ? 'quarters' : 'count', { count: counts[kind] })}
                  </Badge>
                }
              >
                <FindingList
                  label={t(`kind.${kind}`)}
                  texts={texts.length > 0 ? texts : reading.notes.slice(index, index + 1)}
                />
              </Disclosure>
            );
          })}
          {reading.profile && counts.gap + counts.unmeasured > 0 && (
            <Switch className="py-2" label={t('fill')} hint={t('fillHint')} value={filling} onChange={onFill} />
          )}
        </section>
      )}
    </div>
  );
}
