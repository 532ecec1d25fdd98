'use server';

import { z } from 'zod';
import { requestSchema } from '@/lib/pricing/request';
import { compareRequest } from '@/lib/server/compare/compare-request';
import { explainOption, explainOptionInput } from '@/lib/server/compare/explain-option';
import { exportComparison } from '@/lib/server/compare/export-comparison';
import { LARGEST_LINK_BYTES, openLink } from '@/lib/server/compare/open-link';
import { summarise } from '@/lib/server/compare/summarise';
import { publicAction } from '@/lib/server/platform/http/public';

export const compareRates = publicAction(requestSchema, async (request, locale) =>
  summarise(await compareRequest(request), locale),
);

export const explainRate = publicAction(explainOptionInput, explainOption);

export const exportRates = publicAction(requestSchema, exportComparison);

export const openComparisonLink = publicAction(z.string().max(LARGEST_LINK_BYTES), async (token) => openLink(token));
