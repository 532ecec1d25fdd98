import { privateRoute } from '@/lib/server/platform/http/private';
import { importTemplate } from '@/lib/server/operator/import-template';

export const GET = privateRoute('staff', ({ actor, query, locale }) => importTemplate(actor, query.format, locale));
