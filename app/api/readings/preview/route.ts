import { filesOf, jsonField, readForm } from '@/lib/server/platform/http/body';
import { publicRoute } from '@/lib/server/platform/http/public';
import { previewUploads } from '@/lib/server/readings/preview-uploads';

export const POST = publicRoute(async ({ request }) => {
  const form = await readForm(request);
  return previewUploads(filesOf(form), await jsonField(form, 'options'));
});
