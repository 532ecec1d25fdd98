'use client';

import { Printer, Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Form from 'next/form';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { DateField, TextField } from '@/components/ui/inputs';
import type { Day } from '@/lib/core/calendar';

interface RoundFilterProps {
  day: Day;
  today: Day;
  q?: string;
  all?: string;
}

export function RoundFilter({ day, today, q, all }: RoundFilterProps): ReactNode {
  const t = useTranslations('points.meters');
  return (
    <Form key={`${day} ${q}`} action="" role="search" className="flex flex-wrap items-end gap-2 print:hidden">
      {all && <input type="hidden" name="all" value={all} />}
      <DateField
        name="day"
        label={t('round.day')}
        defaultValue={day}
        max={today}
        // States typed under a date that was changed but never shown would go to the wrong day.
        onBlur={({ target }) => target.value !== day && target.form?.requestSubmit()}
      />
      <TextField
        hideLabel
        type="search"
        name="q"
        defaultValue={q}
        label={t('run.search')}
        placeholder={t('run.search')}
        className="flex-1 basis-44"
      />
      <Button type="submit" icon={<Search />}>
        {t('run.show')}
      </Button>
    </Form>
  );
}

export function PrintRound(): ReactNode {
  const t = useTranslations('points.meters.round');
  return (
    <Button icon={<Printer />} onClick={() => window.print()}>
      {t('print')}
    </Button>
  );
}
