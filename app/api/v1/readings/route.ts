import { filesOf, jsonField, readForm } from '@/lib/server/platform/http/body';
import { publicRoute } from '@/lib/server/platform/http/public';
import { summariseUploads } from '@/lib/server/readings/summarise-uploads';

export const POST = publicRoute(async ({ request }) => {
  const form = await readForm(request);
  return summariseUploads(filesOf(form), await jsonField(form, 'options'));
});
