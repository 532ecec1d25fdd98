'use server';

import { headers } from 'next/headers';
import { ROLES } from '@/lib/core/areas';
import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import {
  changePassword,
  changePasswordInput,
  endSession,
  rename,
  renameInput,
} from '@/lib/server/profile/edit-profile';
import {
  confirmationInput,
  finishTwoFactor,
  firstCodeInput,
  renewBackupCodes,
  startTwoFactor,
  stopTwoFactor,
} from '@/lib/server/profile/two-factor';

export const renameAction = privateAction(ROLES, renameInput, rename);

export const endSessionAction = privateAction(ROLES, rowInput, endSession);

export const changePasswordAction = privateAction(ROLES, changePasswordInput, async (actor, input) =>
  changePassword(await headers(), actor, input),
);

export const startTwoFactorAction = privateAction(ROLES, confirmationInput, async (actor, input) =>
  startTwoFactor(await headers(), actor, input),
);

export const finishTwoFactorAction = privateAction(ROLES, firstCodeInput, async (actor, input) =>
  finishTwoFactor(await headers(), actor, input),
);

export const stopTwoFactorAction = privateAction(ROLES, confirmationInput, async (actor, input) =>
  stopTwoFactor(await headers(), actor, input),
);

export const renewBackupCodesAction = privateAction(ROLES, confirmationInput, async (actor, input) =>
  renewBackupCodes(await headers(), actor, input),
);
