'use server';

import { confirmUsage, confirmUsageInput } from '@/lib/server/billing/confirm-usage';
import { saveTerms, saveTermsInput } from '@/lib/server/billing/save-terms';
import { runNow, startRun, startRunInput } from '@/lib/server/billing/start-run';
import { privateAction } from '@/lib/server/platform/http/private';

export const startRunAction = privateAction('staff', startRunInput, (actor, input) =>
  input.pointId ? runNow(actor, input) : startRun(actor, input),
);

export const saveTermsAction = privateAction('staff', saveTermsInput, saveTerms);

export const confirmUsageAction = privateAction('staff', confirmUsageInput, confirmUsage);
