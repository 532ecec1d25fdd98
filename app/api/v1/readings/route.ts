import { filesOf, jsonField, readForm } from '@/lib/server/http/body';
import { publicRoute } from '@/lib/server/http/public';
import { summariseUploads } from '@/lib/server/readings/summarise-uploads';

export const POST = publicRoute(async ({ request }) => {
  const form = await readForm(request);
  return summariseUploads(filesOf(form), await jsonField(form, 'options'));
});
