import { CheckPage } from '@/components/explain/check-page';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('support.check.title');

export default privatePage('support', async ({ query }) => <CheckPage pointId={query.point} />);
