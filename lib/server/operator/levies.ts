import { z } from 'zod';
import type { Levy as LevyRow } from '@/generated/prisma/client';
import { addDays } from '@/lib/core/calendar';
import { idInput, type rowInput } from '@/lib/core/form-input';
import { LATEST_DAY } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg, type MessageValue } from '@/lib/i18n/message';
import { levySchema, type Levy } from '@/lib/tariff/levy';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, lock, toJson, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { today } from '../platform/today';

export type ListedLevy = Levy & { id: string };

/** Without `id` it adds a value. */
export const saveLevyInput = z.strictObject({ id: idInput.optional(), levy: levySchema });

const toLevy = ({ kind, from, to, bands, source, secondary }: LevyRow): Levy =>
  levySchema.parse({ kind, from, to, bands, source, secondary });

const naming = ({ kind, from, to }: Levy): Record<string, MessageValue> => ({
  name: msg(`tariff.levy.${kind}`),
  from: asDay(from),
  to: asDay(to),
});

async function findLevy(tx: Tx, actor: Staff, id: string): Promise<Levy> {
  return toLevy(found(await tx.levy.findFirst({ where: { id, ...visible.levies(actor) } })));
}

/** A value with no end stands until the next one begins. One that is over already is no successor, but an overlap. */
async function endOpenValue(tx: Tx, actor: Staff, { kind, from, to }: Levy): Promise<void> {
  if (to < today()) return;
  const open = await tx.levy.findFirst({
    where: { ...visible.levies(actor), kind, from: { lt: from }, to: LATEST_DAY },
  });
  if (!open) return;
  const after = toLevy(await tx.levy.update({ where: { id: open.id }, data: { to: addDays(from, -1) } }));
  const details = { before: toLevy(open), after };
  await audit(tx, actor, msg('operator.audit.levyChanged', naming(after)), ['levy', open.id], { details });
}

/** Oldest first. */
export async function listLevies(actor: Staff): Promise<ListedLevy[]> {
  const rows = await db.levy.findMany({ where: visible.levies(actor), orderBy: { from: 'asc' } });
  return rows.map((row) => ({ ...toLevy(row), id: row.id }));
}

export function saveLevy(actor: Staff, { id, levy }: z.output<typeof saveLevyInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { operatorId } = actor;
    await lock(tx, `levies ${operatorId}`);
    const before = id && (await findLevy(tx, actor, id));
    if (!id) await endOpenValue(tx, actor, levy);
    const days = { from: { lte: levy.to }, to: { gte: levy.from } };
    const other = await tx.levy.findFirst({
      where: { ...visible.levies(actor), kind: levy.kind, ...days, ...(id && { id: { not: id } }) },
      orderBy: { from: 'asc' },
    });
    if (other) {
      const field = other.from <= levy.from ? 'levy.from' : 'levy.to';
      refuse(msg('operator.refusal.levyOverlap', naming(toLevy(other))), field, 409);
    }
    const data = { ...levy, bands: toJson(levy.bands), operatorId };
    const row = await (id ? tx.levy.update({ where: { id }, data }) : tx.levy.create({ data }));
    const what = msg(id ? 'operator.audit.levyChanged' : 'operator.audit.levyAdded', naming(levy));
    await audit(tx, actor, what, ['levy', row.id], { details: { before, after: levy } });
  });
}

export function removeLevy(actor: Staff, { id }: z.output<typeof rowInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await lock(tx, `levies ${actor.operatorId}`);
    const before = await findLevy(tx, actor, id);
    await tx.levy.delete({ where: { id } });
    await audit(tx, actor, msg('operator.audit.levyRemoved', naming(before)), ['levy', id], { details: { before } });
  });
}
