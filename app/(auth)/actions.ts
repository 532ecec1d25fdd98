'use server';

import { headers } from 'next/headers';
import { z } from 'zod';
import { ROLES } from '@/lib/core/areas';
import { rowInput } from '@/lib/core/form-input';
import { askAgain, confirmAddress, confirmAddressInput } from '@/lib/server/auth/confirm-address';
import { requestReset, requestResetInput, resetPassword, resetPasswordInput } from '@/lib/server/auth/reset-password';
import { passSecondFactor, secondFactorInput, signIn, signInInput, signOut } from '@/lib/server/auth/sign-in';
import { signUp, signUpInput } from '@/lib/server/auth/sign-up';
import { privateAction } from '@/lib/server/platform/http/private';
import { publicAction } from '@/lib/server/platform/http/public';
import { acceptInput, acceptInvitation, acceptPoints, acceptPointsInput } from '@/lib/server/auth/invitations/accept';
import { revokeInvitation } from '@/lib/server/auth/invitations/revoke';
import { settings } from '@/lib/server/platform/settings';

export const signInAction = publicAction(signInInput, async (input, locale) => signIn(await headers(), input, locale));

export const secondFactorAction = publicAction(secondFactorInput, async (input, locale) =>
  passSecondFactor(await headers(), input, locale),
);

export const signOutAction = publicAction(z.void(), async () => signOut(await headers()));

export const signUpAction = publicAction(signUpInput, async (input, locale) => signUp(await headers(), input, locale));

export const requestResetAction = publicAction(requestResetInput, async (input) => {
  await requestReset(await headers(), input);
  return { mailed: Boolean(settings().smtp) };
});

export const resetPasswordAction = publicAction(resetPasswordInput, async (input) =>
  resetPassword(await headers(), input),
);

export const confirmAddressAction = publicAction(confirmAddressInput, confirmAddress);

export const askAgainAction = privateAction(ROLES, z.void(), askAgain);

export const acceptInvitationAction = publicAction(acceptInput, async (input, locale) =>
  acceptInvitation(await headers(), input, locale),
);

export const acceptPointsAction = privateAction('customer', acceptPointsInput, acceptPoints);

export const revokeInvitationAction = privateAction(['customer', 'staff', 'admin'], rowInput, revokeInvitation);
