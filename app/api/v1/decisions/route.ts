import { publicRoute } from '@/lib/server/platform/http/public';
import { listPublished } from '@/lib/server/decisions/published';

export const GET = publicRoute(async ({ locale }) => ({
  decisions: (await listPublished()).map(({ decision: { number, operator, validFrom, validTo, rates } }) => ({
    number,
    operator: operator.name,
    operatorIco: operator.ico,
    validFrom,
    validTo,
    rates: rates.map(({ code, name, voltage }) => ({ code, name: name[locale], voltage })),
  })),
}));
