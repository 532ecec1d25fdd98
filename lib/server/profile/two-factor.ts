import { encode } from 'uqr';
import { z } from 'zod';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { attempt } from '../auth/attempt';
import { auth } from '../platform/identity/better-auth';
import { codeInput, passwordInput } from '../auth/sign-in';
import { db } from '../platform/db';

export const confirmationInput = z.strictObject({ password: passwordInput });
export const firstCodeInput = z.strictObject({ code: codeInput });

type Confirmation = z.output<typeof confirmationInput>;

export interface TwoFactorSetup {
  /** The QR code's dark modules, row by row. */
  qr: boolean[][];
  secret: string;
  backupCodes: string[];
}

/** Nothing is asked for at sign-in until a first code proves that the authenticator has the secret. */
export async function startTwoFactor(
  headers: Headers,
  actor: Actor,
  { password }: Confirmation,
): Promise<TwoFactorSetup> {
  const setup = await attempt(headers, actor.email, () =>
    auth().api.enableTwoFactor({ headers, body: { password, method: 'totp' } }),
  );
  if (setup.method !== 'totp') throw new Error('better-auth set up another method than TOTP');
  const secret = new URL(setup.totpURI).searchParams.get('secret') ?? '';
  return { qr: encode(setup.totpURI, { border: 4 }).data, secret, backupCodes: setup.backupCodes };
}

export async function finishTwoFactor(
  headers: Headers,
  actor: Actor,
  body: z.output<typeof firstCodeInput>,
): Promise<void> {
  await attempt(headers, actor.email, () => auth().api.verifyTOTP({ headers, body }));
  await audit(db, actor, msg('server.audit.twoFactorOn'), ['user', actor.userId]);
}

export async function stopTwoFactor(headers: Headers, actor: Actor, body: Confirmation): Promise<void> {
  await attempt(headers, actor.email, () => auth().api.disableTwoFactor({ headers, body }));
  await audit(db, actor, msg('server.audit.twoFactorOff'), ['user', actor.userId]);
}

export async function renewBackupCodes(headers: Headers, actor: Actor, body: Confirmation): Promise<string[]> {
  const { backupCodes } = await attempt(headers, actor.email, () => auth().api.generateBackupCodes({ headers, body }));
  await audit(db, actor, msg('server.audit.backupCodes'), ['user', actor.userId]);
  return backupCodes;
}
