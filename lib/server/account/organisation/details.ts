import { z } from 'zod';
import { blankable, icoInput } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { audit } from '../../platform/audit';
import type { Actor } from '../../platform/identity/actor';
import { db } from '../../platform/db';

export const detailsInput = z.strictObject({
  name: textInput(200),
  ico: blankable(icoInput),
  address: blankable(textInput(300)),
});
export type Details = z.output<typeof detailsInput>;

export function loadDetails({ organisationId: id }: Actor<'customer'>): Promise<Details> {
  return db.organisation.findUniqueOrThrow({ where: { id }, select: { name: true, ico: true, address: true } });
}

export function saveDetails(actor: Actor<'customer'>, data: Details): Promise<void> {
  return db.$transaction(async (tx) => {
    await tx.organisation.update({ where: { id: actor.organisationId }, data });
    await audit(tx, actor, msg('server.audit.organisationChanged'), ['organisation', actor.organisationId]);
  });
}
