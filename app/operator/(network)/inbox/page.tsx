import { InboxView } from '@/components/network/inbox-view';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/http/private';
import { listInbox } from '@/lib/server/network/list-inbox';

export const generateMetadata = titled('auth.nav.inbox');

export default privatePage('staff', async ({ actor, query }) => (
  <InboxView waiting {...await listInbox(actor, true, query)} />
));
