'use client';

import { useTranslations } from 'next-intl';
import { useCallback, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { billReadingsAction } from '@/app/support/actions';
import { periodName } from '@/components/pricing/period-name';
import { LoadChart } from '@/components/readings/load-chart';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { DescriptionList } from '@/components/ui/description-list';
import { Problems } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/progress';
import { useActionQuery } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { LoadEvidence } from '@/lib/explain/evidence';
import { unpackProfile } from '@/lib/readings/pack';
import type { BillReadings } from '@/lib/server/support/bill-readings';
import { PRESSED } from './pressed';

/** Whether the disclosure around `element` is open. */
function useDisclosed(element: HTMLElement | null): boolean {
  const details = element?.closest('details');
  const subscribe = useCallback(
    (changed: () => void) => {
      details?.addEventListener('toggle', changed);
      return () => details?.removeEventListener('toggle', changed);
    },
    [details],
  );
  return useSyncExternalStore(
    subscribe,
    () => details?.open ?? false,
    () => false,
  );
}

function Readings({ readings, rkKw, mrkKw, peaks }: LoadEvidence & { readings: BillReadings }): ReactNode {
  const t = useTranslations('support.evidence');
  const f = useFormats();
  const [highlight, setHighlight] = useState(peaks[0]?.at);
  const profile = useMemo(() => readings.profile && unpackProfile(readings.profile), [readings.profile]);
  const energy = (kwh = '0', ntKwh?: string, key: 'total' | 'registers' = 'total'): string =>
    ntKwh ? t(key, { kwh: f.number(kwh), nt: f.number(ntKwh) }) : `${f.number(kwh)} kWh`;
  const figures = [
    ...readings.totals.map((total) => ({ label: periodName(f, total), value: energy(total.kwh, total.ntKwh) })),
    ...readings.meterReadings.map(({ day, vtKwh, ntKwh, newMeter }) => ({
      label: t(newMeter ? 'newMeter' : 'meter', { day: f.day(day) }),
      value: energy(vtKwh, ntKwh, 'registers'),
    })),
  ];
  return (
    <div className="bg-surface space-y-4 rounded-xl border p-3 sm:p-4">
      {readings.changed && <Alert tone="warning">{t('changed')}</Alert>}
      {profile && <LoadChart profile={profile} rkKw={rkKw} mrkKw={mrkKw} highlight={highlight} />}
      {profile && peaks.length > 1 && (
        <div role="group" aria-label={t('peaks')} className="print:hidden">
          <p className="text-muted mb-2 text-xs">{t('peaks')}</p>
          <div className="flex flex-wrap gap-2">
            {peaks.slice(0, 3).map(({ at, kw }) => (
              <Button
                key={at}
                size="sm"
                aria-pressed={at === highlight}
                className={PRESSED}
                onClick={() => setHighlight(at)}
              >
                {f.wallTime(at)} · {f.number(kw, 3)}&nbsp;kW
              </Button>
            ))}
          </div>
        </div>
      )}
      {figures.length > 0 && <DescriptionList items={figures} />}
      {!profile && figures.length === 0 && <p className="text-muted text-sm">{t('none')}</p>}
    </div>
  );
}

/** The readings behind a bill's line. They are fetched only when the line is opened, and once for the whole bill. */
export function LineReadings({ billId, ...load }: LoadEvidence & { billId: string }): ReactNode {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const input = useDisclosed(element) ? { id: billId } : undefined;
  const { data, problems } = useActionQuery('billReadings', billReadingsAction, input, { staleTime: 60_000 });
  return (
    <div ref={setElement}>
      <Problems problems={problems} />
      {data ? <Readings readings={data} {...load} /> : problems.length === 0 && <Skeleton className="h-80" />}
    </div>
  );
}
