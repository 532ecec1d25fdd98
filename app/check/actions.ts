'use server';

import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { publicAction } from '@/lib/server/platform/http/public';
import { checkWithTotals } from '@/lib/server/support/check-typed-invoice';

export const checkAsGuestAction = publicAction(checkRequestSchema, checkWithTotals);
