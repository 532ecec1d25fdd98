import { createHash, randomBytes } from 'node:crypto';
import type { Role } from '@/lib/core/areas';
import { DAY_MS } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { audit } from '../../platform/audit';
import type { Actor } from '../../platform/identity/actor';
import type { Tx } from '../../platform/db';
import { sendFirstMail } from '../../platform/mail';
import { settings } from '../../platform/settings';

const VALID_DAYS = 7;

interface Place {
  role: Role;
  email: string | null;
  organisationId?: string;
  operatorId?: string;
  customerId?: string;
}

export interface Invited {
  link: string;
  /** Without a mail server, only the inviter can pass the link on. */
  mailed: boolean;
}

export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

async function createLink(tx: Tx, place: Place & { invitedById?: string }): Promise<{ id: string; link: string }> {
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + VALID_DAYS * DAY_MS);
  const { id } = await tx.invitation.create({ data: { ...place, tokenHash: hashToken(token), expiresAt } });
  return { id, link: `${settings().publicUrl}/invitation/${token}` };
}

/** A new link at each start until there is an administrator. Earlier ones stay valid, as another instance printed them. */
export async function inviteFirstAdministrator(tx: Tx): Promise<string | undefined> {
  if (await tx.user.count({ where: { role: 'admin' } })) return undefined;
  return (await createLink(tx, { role: 'admin', email: null })).link;
}

/** Mails a link, in place of any earlier one to the same address and place. The inviter may also pass it on by hand. */
export async function invite(
  tx: Tx,
  actor: Actor,
  place: Place & { email: string },
  { host, locale }: { host: string; locale: Locale },
): Promise<Invited> {
  // A customer's account can take on an operator's points; any other invitation makes a new user.
  const existing = await tx.user.findUnique({ where: { email: place.email } });
  if (existing && !(place.customerId && existing.role === 'customer'))
    refuse(msg('server.inviteeExists'), 'email', 409);

  const { role, ...target } = place;
  await tx.invitation.deleteMany({ where: { organisationId: null, operatorId: null, customerId: null, ...target } });
  const { id, link } = await createLink(tx, { ...place, invitedById: actor.userId });
  const kind = place.customerId ? 'points' : role;
  await sendFirstMail(tx, {
    to: place.email,
    locale,
    subject: msg('server.mail.invitation.subject'),
    text: msg('server.mail.invitation.text', { inviter: actor.name, host, kind, link, days: VALID_DAYS }),
  });
  await audit(tx, actor, msg('server.audit.invited', { kind }), ['invitation', id], {
    operatorId: place.operatorId ?? null,
    ...(place.operatorId && { details: target }),
  });
  return { link, mailed: Boolean(settings().smtp) };
}
