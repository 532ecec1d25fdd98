import { InboxView } from '@/components/operator/inbox-view';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { listInbox } from '@/lib/server/operator/list-inbox';

export const generateMetadata = titled('auth.nav.inbox');

export default privatePage('staff', async ({ actor, query }) => (
  <InboxView waiting {...await listInbox(actor, true, query)} />
));
