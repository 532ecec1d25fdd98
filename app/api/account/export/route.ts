import { today } from '@/lib/server/platform/today';
import { privateRoute } from '@/lib/server/platform/http/private';
import { fileResponse } from '@/lib/server/platform/http/respond';
import { exportData } from '@/lib/server/account/organisation/export-data';

export const GET = privateRoute('customer', async ({ actor, locale }) =>
  fileResponse(`sadzobnik-${today()}.zip`, 'application/zip', await exportData(actor, locale)),
);
