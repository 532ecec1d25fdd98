import { CheckPage } from '@/components/explain/check-page';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { listPointNames } from '@/lib/server/account/list-points';

export const generateMetadata = titled('support.check.title');

export default privatePage('customer', async ({ actor, query }) => {
  const points = await listPointNames(actor);
  const chosen = points.length === 1 ? points[0] : points.find(({ id }) => id === query.point);
  return <CheckPage points={points} pointId={chosen?.id} />;
});
