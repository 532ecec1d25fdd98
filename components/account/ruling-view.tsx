import { CalendarCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Clause } from '@/components/pricing/clause';
import { Notes } from '@/components/pricing/notes';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import type { Worded } from '@/lib/i18n/message';
import type { RequestRuling } from '@/lib/server/account/check-request';
import { passageHref } from '@/lib/tariff/passage-link';

interface RulingViewProps {
  ruling: Worded<RequestRuling>;
  onDay: (day: Day) => void;
}

/** Whether the decision allows a change on its day; if not, why, and the first day that it does. */
export function RulingView({ ruling, onDay }: RulingViewProps): ReactNode {
  const t = useTranslations('account.request');
  const f = useFormats();
  const { on, lawful, objections, earliest, askBy, decision, documents, notes } = ruling;
  const clauses = new Set([...objections.flatMap(({ clause }) => clause ?? []), ...(earliest ? ruling.clauses : [])]);
  return (
    <div className="space-y-4">
      {lawful ? (
        <Alert tone="success" title={t('lawful', { day: f.day(on) })}>
          {askBy && t('askBy', { day: f.day(askBy) })}
        </Alert>
      ) : (
        <Alert tone="warning" title={earliest ? t('notThen', { day: f.day(on) }) : t('never')}>
          <div className="space-y-2">
            {objections.map(({ message }) => (
              <p key={message}>{message}</p>
            ))}
            {earliest && (
              <>
                <p className="font-semibold">{t('earliest', { day: f.day(earliest) })}</p>
                <Button size="sm" className="mb-1" icon={<CalendarCheck />} onClick={() => onDay(earliest)}>
                  {t('useEarliest', { day: f.day(earliest) })}
                </Button>
              </>
            )}
          </div>
        </Alert>
      )}
      {earliest && documents.length > 0 && (
        <div className="text-sm">
          <h3 className="font-medium">{t('documents')}</h3>
          <ul className="text-muted mt-1 list-disc space-y-1 pl-5">
            {documents.map((document) => (
              <li key={document}>{document}</li>
            ))}
          </ul>
        </div>
      )}
      <div className="space-y-1.5 empty:hidden">
        {earliest && <Notes notes={notes} />}
        {[...clauses].map((clause) => (
          <Clause key={clause} source={{ decision, clause }} href={passageHref({ decision, clause })} />
        ))}
      </div>
    </div>
  );
}
