'use server';

import { headers } from 'next/headers';
import { z } from 'zod';
import { passSecondFactor, secondFactorInput, signIn, signInInput, signOut } from '@/lib/server/auth/sign-in';
import { publicAction } from '@/lib/server/http/public';

export const signInAction = publicAction(signInInput, async (input, locale) => signIn(await headers(), input, locale));

export const secondFactorAction = publicAction(secondFactorInput, async (input, locale) =>
  passSecondFactor(await headers(), input, locale),
);

export const signOutAction = publicAction(z.void(), async () => signOut(await headers()));
