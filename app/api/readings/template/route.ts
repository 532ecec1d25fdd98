import { CSV_TYPE, toCsv } from '@/lib/export/spreadsheet';
import { negotiateLocale } from '@/lib/i18n/locale';
import { templateRows } from '@/lib/readings/template';
import { publicRoute } from '@/lib/server/platform/http/public';
import { fileResponse } from '@/lib/server/platform/http/respond';

const NAMES = { sk: 'vzor-merani.csv', en: 'readings-template.csv' };

// A link cannot set Accept-Language, so it names the page's language in the address.
export const GET = publicRoute(async ({ request, locale: accepted }) => {
  const locale = negotiateLocale(new URL(request.url).searchParams.get('locale') ?? accepted);
  return fileResponse(NAMES[locale], CSV_TYPE, toCsv(templateRows(locale), locale));
});
