import { randomUUID } from 'node:crypto';
import type { Role } from '@/lib/core/areas';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { lock, type Tx } from '../platform/db';
import { toActor, type Actor } from '../platform/identity/actor';
import { settings } from '../platform/settings';
import { askToConfirm } from './confirm-address';

export interface NewUser<R extends Role> {
  role: R;
  name: string;
  email: string;
  /** Hashing is slow, so it is done before the transaction starts. */
  passwordHash: string;
  locale?: Locale;
  organisationId?: string | null;
  isOwner?: boolean;
  operatorId?: string | null;
}

export async function createUser<R extends Role>(tx: Tx, { passwordHash, ...fields }: NewUser<R>): Promise<Actor<R>> {
  await lock(tx, `user ${fields.email}`);
  if (await tx.user.count({ where: { email: fields.email } })) refuse(msg('server.emailTaken'), 'email', 409);
  const id = randomUUID();
  // With no mail server an address can be neither confirmed nor mailed.
  const emailVerified = !settings().smtp;
  const user = await tx.user.create({
    data: {
      id,
      ...fields,
      emailVerified,
      accounts: { create: { providerId: 'credential', accountId: id, password: passwordHash } },
    },
  });
  if (!emailVerified) await askToConfirm(tx, user);
  return toActor(user) as Actor<R>;
}
