import { privateRoute } from '@/lib/server/http/private';
import { importTemplate } from '@/lib/server/network/import-template';

export const GET = privateRoute('staff', ({ actor, query, locale }) => importTemplate(actor, query.format, locale));
