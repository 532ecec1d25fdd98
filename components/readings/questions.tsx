import { CircleHelp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { DateField } from '@/components/ui/inputs';
import type { Worded } from '@/lib/i18n/message';
import type { Question } from '@/lib/readings/reading';
import { FindingList } from './finding-list';

type Asked = Worded<Question>;

interface QuestionsProps {
  questions: Asked[];
  conflicts: string[];
  /** There are several files or sheets, so a question says which it is about. */
  withSources?: boolean;
  pending: boolean;
  onAnswer: (questions: Asked[], value: string) => void;
}

function DayAnswer({ pending, onAnswer }: { pending: boolean; onAnswer: (day: string) => void }): ReactNode {
  const t = useTranslations('readings.upload');
  const [day, setDay] = useState('');
  return (
    <div className="flex flex-wrap items-end gap-2">
      <DateField label={t('firstDay')} min="1990-01-01" value={day} onChange={setDay} />
      <Button variant="primary" disabled={pending || day < '1990'} onClick={() => onAnswer(day)}>
        {t('confirm')}
      </Button>
    </div>
  );
}

/** Files that leave the same thing open are asked about together. No answer is preselected. */
export function Questions({ questions, conflicts, withSources = true, pending, onAnswer }: QuestionsProps): ReactNode {
  const t = useTranslations('readings.upload');
  const groups = new Map<string, [Asked, ...Asked[]]>();
  for (const question of questions) {
    // Each file has a first day of its own.
    const key = question.text + (question.choices ? JSON.stringify(question.choices) : question.source);
    const group = groups.get(key);
    groups.set(key, group ? [...group, question] : [question]);
  }
  return [...groups].map(([key, group]) => {
    const [{ text, choices, source, option }] = group;
    return (
      <div
        key={key}
        role="group"
        aria-label={text}
        className="bg-warning-soft flex gap-3 rounded-xl px-4 py-3 text-sm leading-6"
      >
        <CircleHelp className="text-warning mt-1 size-4 shrink-0" />
        <div className="min-w-0 flex-1 space-y-3">
          <div role="status" className="wrap-anywhere">
            <p className="font-medium">{text}</p>
            {withSources && source && <p className="text-xs">{t('about', { name: source, more: group.length - 1 })}</p>}
          </div>
          {option === 'overlap' && conflicts.length > 1 && <FindingList label={t('conflicts')} texts={conflicts} />}
          {choices ? (
            <div className="flex flex-wrap gap-2">
              {choices.map(({ value, label }) => (
                <Button key={value} size="sm" disabled={pending} onClick={() => onAnswer(group, value)}>
                  <span className="wrap-anywhere">{label}</span>
                </Button>
              ))}
            </div>
          ) : (
            <DayAnswer pending={pending} onAnswer={(day) => onAnswer(group, day)} />
          )}
        </div>
      </div>
    );
  });
}
