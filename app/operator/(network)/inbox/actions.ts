'use server';

import { privateAction } from '@/lib/server/http/private';
import { decideClaim } from '@/lib/server/network/decide-claim';
import { decideRequest } from '@/lib/server/network/decide-request';
import { verdictInput } from '@/lib/server/network/verdict';

export const decideClaimAction = privateAction('staff', verdictInput, decideClaim);
export const decideRequestAction = privateAction('staff', verdictInput, decideRequest);
