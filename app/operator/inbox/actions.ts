'use server';

import { privateAction } from '@/lib/server/platform/http/private';
import { claimVerdictInput, decideClaim } from '@/lib/server/operator/decide-claim';
import { decideRequest } from '@/lib/server/operator/decide-request';
import { decideReading } from '@/lib/server/operator/sent-readings';
import { verdictInput } from '@/lib/server/operator/verdict';

export const decideClaimAction = privateAction('staff', claimVerdictInput, decideClaim);
export const decideRequestAction = privateAction('staff', verdictInput, decideRequest);
export const decideReadingAction = privateAction('staff', verdictInput, decideReading);
