'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/http/private';
import { checkRequest, checkRequestInput } from '@/lib/server/portal/check-request';
import { claimPoint, claimPointInput } from '@/lib/server/portal/claim-point';
import { fileRequest, fileRequestInput } from '@/lib/server/portal/file-request';
import { withdrawClaim, withdrawRequest } from '@/lib/server/portal/withdraw';

export const checkRequestAction = privateAction('customer', checkRequestInput, checkRequest);
export const fileRequestAction = privateAction('customer', fileRequestInput, fileRequest);
export const withdrawRequestAction = privateAction('customer', rowInput, withdrawRequest);

export const claimPointAction = privateAction('customer', claimPointInput, claimPoint);
export const withdrawClaimAction = privateAction('customer', rowInput, withdrawClaim);
