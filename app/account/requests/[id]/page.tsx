import { getTranslations } from 'next-intl/server';
import { StatusBadge } from '@/components/account/badges';
import { RequestContent } from '@/components/account/request-content';
import { requestHref } from '@/components/account/request-href';
import { RequestProgress } from '@/components/account/request-progress';
import { NobodyAnswers } from '@/components/account/point-page';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadRequest } from '@/lib/server/account/list-requests';
import { today } from '@/lib/server/platform/today';
import { withdrawRequestAction } from '../actions';

export const generateMetadata = titled('account.request.title');

export default privatePage('customer', async ({ actor, params }) => {
  const t = await getTranslations('account');
  const request = await loadRequest(actor, params.id);
  const { id, status, point, answer, change, effectiveOn } = request;
  const withdraw = (
    <ConfirmButton
      danger
      size="md"
      label={t('request.withdraw')}
      question={`${t('request.withdraw')}?`}
      description={t('request.withdrawText')}
      action={withdrawRequestAction}
      input={{ id }}
    />
  );
  const again = point && status !== 'approved' && (
    <LinkButton href={requestHref(point.id, { on: effectiveOn, change })}>{t('request.again')}</LinkButton>
  );
  return (
    <>
      <PageHeader
        back={{ href: '/account/requests', label: t('requests.title') }}
        title={t('request.title')}
        badge={<StatusBadge {...request} />}
        actions={status === 'pending' ? withdraw : again}
      />
      <div className="space-y-6">
        {status === 'pending' && <NobodyAnswers operator={request.operator} />}
        {answer && (
          <Alert tone={status === 'approved' ? 'success' : 'warning'} title={t('request.answer')}>
            <p className="whitespace-pre-line">{answer}</p>
          </Alert>
        )}
        <div className="grid gap-6 md:grid-cols-[3fr_2fr]">
          <Card title={t('request.content')}>
            <RequestContent request={request} />
          </Card>
          <Card title={t('request.progress')}>
            <RequestProgress request={request} today={today()} />
          </Card>
        </div>
      </div>
    </>
  );
});
