import { MessagesSquare } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { QuestionCards } from '@/components/support/question-cards';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { privatePage } from '@/lib/server/platform/http/private';
import { listQuestions } from '@/lib/server/support/read-case';

export const generateMetadata = titled('support.questions.title');

export default privatePage('customer', async ({ actor, query }) => {
  const t = await getTranslations('support.questions');
  const { rows, page, hasNext } = await listQuestions(actor, { page: query.page });
  const toBills = <LinkButton href="/account/bills">{t('toBills')}</LinkButton>;
  return (
    <Messages namespaces={['support']}>
      <PageHeader title={t('title')} description={t('description')} />
      <QuestionCards withBill questions={rows} />
      {rows.length === 0 && (
        <Card>
          <EmptyState icon={<MessagesSquare />} title={t('none')} action={toBills}>
            {t('noneHint')}
          </EmptyState>
        </Card>
      )}
      <Pagination page={page} hasNext={hasNext} />
    </Messages>
  );
});
