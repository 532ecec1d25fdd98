'use server';

import { watchPlans, watchPlansInput } from '@/lib/server/account/watch-plans';
import { privateAction } from '@/lib/server/platform/http/private';

export const watchPlansAction = privateAction('customer', watchPlansInput, watchPlans);
