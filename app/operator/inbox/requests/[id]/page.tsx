import { RequestReview } from '@/components/operator/request-review';
import { titled } from '@/components/shell/titled';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadRequest } from '@/lib/server/operator/decide-request';

export const generateMetadata = titled('account.request.title');

export default privatePage('staff', async ({ actor, params, locale }) => (
  <RequestReview request={worded(locale, await loadRequest(actor, params.id))} />
));
