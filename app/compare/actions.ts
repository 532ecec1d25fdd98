'use server';

import { z } from 'zod';
import { requestSchema } from '@/lib/pricing/request';
import { summariseRequest } from '@/lib/server/compare/compare-request';
import { explainOption, explainOptionInput } from '@/lib/server/compare/explain-option';
import { exportComparison } from '@/lib/server/compare/export-comparison';
import { LARGEST_LINK_BYTES, openLink, openView } from '@/lib/server/compare/open-link';
import { checkedPin, checkPinInput, pricePins, viewedInput } from '@/lib/server/compare/price-pins';
import { summarisePin } from '@/lib/server/compare/summarise';
import { publicAction } from '@/lib/server/platform/http/public';

export const compareRates = publicAction(requestSchema, summariseRequest);

export const comparePins = publicAction(viewedInput, async ({ request, view }, locale) =>
  (await pricePins(request, view.pins)).map((priced) => summarisePin(priced, locale)),
);

export const checkPin = publicAction(checkPinInput, checkedPin);

export const explainRate = publicAction(explainOptionInput, explainOption);

export const exportRates = publicAction(viewedInput, ({ request, view }, locale) =>
  exportComparison(request, locale, view),
);

export const openComparisonLink = publicAction(z.string().max(LARGEST_LINK_BYTES), async (token) => openLink(token));

export const openComparisonView = publicAction(z.string().max(LARGEST_LINK_BYTES), async (token) => openView(token));
