import { today } from '@/lib/server/today';
import { privateRoute } from '@/lib/server/http/private';
import { fileResponse } from '@/lib/server/http/respond';
import { exportData } from '@/lib/server/organisation/export-data';

export const GET = privateRoute('customer', async ({ actor, locale }) =>
  fileResponse(`sadzobnik-${today()}.zip`, 'application/zip', await exportData(actor, locale)),
);
