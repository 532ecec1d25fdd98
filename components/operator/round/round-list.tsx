'use client';

import clsx from 'clsx';
import { Check, LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { KeyboardEvent, ReactNode } from 'react';
import { useMeterWords } from '@/components/points/state-fields';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ReloadButton } from '@/components/ui/early-input/reload';
import { DecimalField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import type { RoundRow } from '@/lib/server/operator/load-round';
import { useRoundRow, type Typed } from './use-round-row';

const COLUMNS =
  'grid grid-cols-2 items-center gap-x-4 gap-y-2 px-(--edge) md:grid-cols-[minmax(0,1fr)_9rem_10rem_8.5rem] print:grid-cols-[minmax(0,1fr)_8rem_10rem]';

/** Enter goes to the next field, and with Shift to the one before. Leaving a row saves it. */
function moveOn(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const fields = [...(event.currentTarget.closest('ol')?.querySelectorAll('input') ?? [])];
  const next = fields[fields.indexOf(event.currentTarget) + (event.shiftKey ? -1 : 1)];
  if (!next) return event.currentTarget.blur();
  next.focus();
  next.select();
}

function Row({ row }: { row: RoundRow }): ReactNode {
  const t = useTranslations('points.meters');
  const f = useFormats();
  const words = useMeterWords();
  const { id, name, customer, openingDay, basis } = row;
  const { day, meter, before, saved, twoRegisters } = basis;
  const { typed, type, outcome, unsaved, save, pending, problems } = useRoundRow(row);
  const { used, doubts = [], backwards } = outcome ?? {};
  const isConfirmed = row.confirmed && !unsaved;

  const fields = (which: keyof Typed, on: string): ReactNode =>
    (twoRegisters ? (['vtKwh', 'ntKwh'] as const) : (['vtKwh'] as const)).map((register) => {
      const band = twoRegisters ? (register === 'vtKwh' ? 'VT' : 'NT') : undefined;
      return (
        <DecimalField
          key={register}
          hideLabel
          label={[t('round.field', { name, day: f.day(on) }), band].filter(Boolean).join(', ')}
          unit={band}
          enterKeyHint="next"
          value={typed[which][register]}
          onChange={(text) => type({ ...typed, [which]: { ...typed[which], [register]: text } })}
          onKeyDown={moveOn}
        />
      );
    });
  const details = [meter?.number, meter && meter.multiplier !== '1' && `× ${f.number(meter.multiplier)}`]
    .filter(Boolean)
    .join(' ');
  const retry = problems[0]?.outdated ? (
    <ReloadButton />
  ) : (
    <Button size="sm" onClick={() => save()}>
      {t('round.saveAgain')}
    </Button>
  );
  const vouch = (
    <Button size="sm" disabled={pending} onClick={() => save(true)}>
      {t('hold.confirm')}
    </Button>
  );
  return (
    <li
      className={clsx(COLUMNS, 'focus-within:bg-canvas break-inside-avoid border-t py-3 text-sm print:py-1.5')}
      onBlur={({ target, currentTarget, relatedTarget }) => {
        if (
          target instanceof HTMLInputElement &&
          !(relatedTarget instanceof HTMLInputElement && currentTarget.contains(relatedTarget))
        )
          save();
      }}
    >
      <div className="min-w-0 max-md:col-span-full print:col-span-1!">
        <Link href={`/operator/points/${id}/readings`} prefetch={false} tabIndex={-1} className="link font-medium">
          {name}
        </Link>
        <span className="text-muted block text-xs tabular-nums">
          {customer}
          {details && (
            <>
              {' · '}
              <span className="text-ink inline-block font-medium">{details}</span>
            </>
          )}
        </span>
      </div>
      <div className="space-y-1 tabular-nums md:text-right print:text-right">
        {before ? (
          <span className="font-medium">{words.state(before)}</span>
        ) : openingDay ? (
          fields('opening', openingDay)
        ) : (
          '–'
        )}
        <span className="text-muted block text-xs">
          {(before ?? openingDay) && t('round.on', { day: f.day(before?.day ?? openingDay ?? day) })}
        </span>
      </div>
      <div className="space-y-1 self-start md:pt-px">
        {fields('state', day)}
        {!before && openingDay && (
          <span className="text-muted block text-xs md:hidden print:hidden">{t('round.on', { day: f.day(day) })}</span>
        )}
      </div>
      <div
        role="status"
        className="flex items-center justify-end gap-2 text-right tabular-nums max-md:col-span-full max-md:empty:hidden print:hidden"
      >
        {used && (
          <span className={clsx('font-semibold', doubts.length > 0 && !isConfirmed && 'text-warning')}>
            {f.number(used.kwh)}&nbsp;kWh
          </span>
        )}
        {backwards && <span className="text-muted text-xs">{t('round.lower')}</span>}
        {pending && (
          <LoaderCircle role="img" aria-label={t('round.saving')} className="text-muted size-4 shrink-0 animate-spin" />
        )}
        {!pending && !unsaved && saved && (
          <Check role="img" aria-label={t('round.saved')} className="text-success size-4 shrink-0" />
        )}
        {!pending && unsaved && (
          <span
            role="img"
            aria-label={t('round.unsaved')}
            title={t('round.unsaved')}
            className="bg-warning m-1 size-2 shrink-0 rounded-full"
          />
        )}
      </div>
      {problems.length > 0 ? (
        <Alert tone="danger" className="col-span-full print:hidden" action={retry}>
          {t('round.notSaved')} {problems[0]?.text}
        </Alert>
      ) : (
        doubts.length > 0 &&
        !isConfirmed && (
          // While a state is being typed it passes through doubtful values, so the reason waits until it is saved.
          <Alert tone="warning" className={clsx('col-span-full print:hidden', unsaved && 'hidden')} action={vouch}>
            {words.doubts(doubts)} {t('round.waits')}
          </Alert>
        )
      )}
    </li>
  );
}

export function RoundList({ day, rows }: { day: string; rows: RoundRow[] }): ReactNode {
  const t = useTranslations('points.meters.round');
  const f = useFormats();
  return (
    <>
      <div aria-hidden className={clsx(COLUMNS, 'text-muted pb-2.5 text-xs font-medium max-md:hidden print:grid!')}>
        <span>{t('point')}</span>
        <span className="text-right">{t('last')}</span>
        <span>{t('state', { day: f.day(day) })}</span>
        <span className="text-right print:hidden">{t('used')}</span>
      </div>
      <ol aria-label={t('title')}>
        {rows.map((row) => (
          <Row key={row.id + day} row={row} />
        ))}
      </ol>
    </>
  );
}
