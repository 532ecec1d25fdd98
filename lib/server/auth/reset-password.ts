import { z } from 'zod';
import { emailInput } from '@/lib/core/form-input';
import { clientAddress } from '../platform/client-address';
import { spend } from '../platform/http/rate-limit';
import { attempt, limitHourly } from './attempt';
import { auth } from '../platform/identity/better-auth';
import { askAgainAt } from './confirm-address';
import { newPasswordInput } from './sign-in';

export const tokenInput = z.string().max(200);
export const requestResetInput = z.strictObject({ email: emailInput });
export const resetPasswordInput = z.strictObject({ token: tokenInput, password: newPasswordInput });

/** The answer is the same whether or not the address has an account. */
export async function requestReset(headers: Headers, body: z.output<typeof requestResetInput>): Promise<void> {
  await limitHourly(`reset ${clientAddress(headers)}`);
  await spend({ key: `reset of ${body.email}`, most: 5, seconds: 3600 });
  // The link waits for an unconfirmed address, whose first request to confirm may be lost too.
  await askAgainAt(body.email);
  await auth().api.requestPasswordReset({ body });
}

export async function resetPassword(
  headers: Headers,
  { token, password }: z.output<typeof resetPasswordInput>,
): Promise<void> {
  await attempt(headers, undefined, () => auth().api.resetPassword({ body: { token, newPassword: password } }));
}
