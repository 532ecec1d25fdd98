import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { Question } from '@/lib/server/support/read-case';
import { AskDialog } from './ask-dialog';
import { CaseStatus } from './case-status';
import { ThreadView } from './thread-view';

/** A customer's questions with their answers. `withBill` links each to its bill. */
export function QuestionCards({ questions, withBill }: { questions: Question[]; withBill?: boolean }): ReactNode {
  const t = useTranslations('support');
  if (questions.length === 0) return null;
  return (
    <div id="questions" className="scroll-mt-20 space-y-6 print:hidden">
      {questions.map(({ id, subject, status, entries, bill }) => (
        <Card
          key={id}
          title={
            <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
              {t('ask.titled', { subject })} <CaseStatus status={status} />
            </span>
          }
          description={
            withBill &&
            bill && (
              <Link href={`/account/bills/${bill.id}`} prefetch={false} className="link">
                {t('case.ofBill', { number: bill.number })}
              </Link>
            )
          }
          actions={bill && <AskDialog about={{ id }} subject={subject} />}
        >
          <ThreadView entries={entries} />
        </Card>
      ))}
    </div>
  );
}
