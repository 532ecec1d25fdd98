'use server';

import { headers } from 'next/headers';
import { confirmPassword } from '@/lib/server/auth/sign-in';
import { privateAction } from '@/lib/server/platform/http/private';
import { deleteOrganisation } from '@/lib/server/account/organisation/delete-organisation';
import { detailsInput, saveDetails } from '@/lib/server/account/organisation/details';
import { confirmationInput } from '@/lib/server/profile/two-factor';

export const saveDetailsAction = privateAction('customer', detailsInput, saveDetails);

export const deleteOrganisationAction = privateAction('customer', confirmationInput, async (actor, { password }) => {
  await confirmPassword(await headers(), actor, password);
  await deleteOrganisation(actor);
});
