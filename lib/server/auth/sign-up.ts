import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { emailInput } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { clientAddress } from '../platform/client-address';
import { db } from '../platform/db';
import { limitHourly } from './attempt';
import { createUser } from './create-user';
import { newPasswordInput, nextInput, startSession, type SignInStep } from './sign-in';

export const nameInput = textInput(100);

export const signUpInput = z.strictObject({
  organisation: textInput(200),
  name: nameInput,
  email: emailInput,
  password: newPasswordInput,
  next: nextInput,
});

/** Always a customer, as the owner of a new organisation. Every other role comes by invitation. */
export async function signUp(
  headers: Headers,
  { organisation, name, ...credentials }: z.output<typeof signUpInput>,
  locale: Locale,
): Promise<SignInStep> {
  await limitHourly(`sign-up ${clientAddress(headers)}`);
  const person = { name, email: credentials.email, passwordHash: await hashPassword(credentials.password) };
  await db.$transaction(async (tx) => {
    const { id: organisationId } = await tx.organisation.create({ data: { name: organisation } });
    const actor = await createUser(tx, { ...person, locale, role: 'customer', organisationId, isOwner: true });
    await audit(tx, actor, msg('server.audit.signedUp'), ['organisation', organisationId]);
  });
  return startSession(headers, credentials, locale);
}
