import { InboxView } from '@/components/operator/inbox-view';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { listInbox } from '@/lib/server/operator/list-inbox';
import { listWaitingReadings } from '@/lib/server/operator/sent-readings';

export const generateMetadata = titled('auth.nav.inbox');

export default privatePage('staff', async ({ actor, query }) => (
  <InboxView
    waiting
    {...await listInbox(actor, true, query)}
    readings={await listWaitingReadings(actor, query.readings)}
  />
));
