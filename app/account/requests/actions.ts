'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import { checkRequest, checkRequestInput } from '@/lib/server/account/check-request';
import { claimPoint, claimPointInput } from '@/lib/server/account/claim-point';
import { fileRequest, fileRequestInput } from '@/lib/server/account/file-request';
import { withdrawClaim, withdrawRequest } from '@/lib/server/account/withdraw';

export const checkRequestAction = privateAction('customer', checkRequestInput, checkRequest);
export const fileRequestAction = privateAction('customer', fileRequestInput, fileRequest);
export const withdrawRequestAction = privateAction('customer', rowInput, withdrawRequest);

export const claimPointAction = privateAction('customer', claimPointInput, claimPoint);
export const withdrawClaimAction = privateAction('customer', rowInput, withdrawClaim);
