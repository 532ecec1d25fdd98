import { ClaimReview } from '@/components/operator/claim-review';
import { titled } from '@/components/shell/titled';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadClaim } from '@/lib/server/operator/decide-claim';

export const generateMetadata = titled('operator.claim.title');

export default privatePage('staff', async ({ actor, params, query, locale }) => (
  <ClaimReview claim={worded(locale, await loadClaim(actor, params.id, query.tenancy))} />
));
