import { downloadUbl } from '@/lib/server/billing/download-bill';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';

export const GET = privateRoute(['customer', 'staff', 'support'], async ({ actor, params, locale }) => {
  const { name, type, bytes } = await downloadUbl(actor, params.id, locale);
  return fileResponse(name, type, bytes);
});
