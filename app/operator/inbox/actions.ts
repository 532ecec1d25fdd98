'use server';

import { privateAction } from '@/lib/server/platform/http/private';
import { decideClaim } from '@/lib/server/operator/decide-claim';
import { decideRequest } from '@/lib/server/operator/decide-request';
import { verdictInput } from '@/lib/server/operator/verdict';

export const decideClaimAction = privateAction('staff', verdictInput, decideClaim);
export const decideRequestAction = privateAction('staff', verdictInput, decideRequest);
