import { z } from 'zod';
import type { OwnTariff as Row } from '@/generated/prisma/client';
import { ownPricesSchema, type OwnTariff } from '@/lib/billing/services';
import { byFirstDay } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { dayInput, textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { found, refuseAsMissing } from '../../platform/access';
import { audit } from '../../platform/audit';
import { db, lock, toJson, type Tx } from '../../platform/db';
import type { Staff } from '../../platform/identity/actor';

const MOST_TARIFFS = 100;
const MOST_PRICES = 240;

const toTariff = ({ id, name, prices }: Row): OwnTariff => ({
  id,
  name,
  prices: ownPricesSchema.array().parse(prices),
});

export async function ownTariffsOf(tx: Tx, operatorId: string): Promise<OwnTariff[]> {
  return (await tx.ownTariff.findMany({ where: { operatorId }, orderBy: { name: 'asc' } })).map(toTariff);
}

export const listOwnTariffs = ({ operatorId }: Staff): Promise<OwnTariff[]> => ownTariffsOf(db, operatorId);

/** Changes to an operator's price lists, and to who has them, take turns. */
export async function takeTariffs(tx: Tx, { operatorId }: Staff): Promise<OwnTariff[]> {
  await lock(tx, `own tariffs ${operatorId}`);
  return ownTariffsOf(tx, operatorId);
}

/** Without `id` it starts a price list. `replaces` is the first day of the prices that are being edited. */
export const saveOwnPricesInput = ownPricesSchema.extend({
  id: idInput.optional(),
  name: textInput(100),
  replaces: dayInput.optional(),
});

/** Bills already issued stay until a run corrects them. */
export function saveOwnPrices(actor: Staff, input: z.output<typeof saveOwnPricesInput>): Promise<{ id: string }> {
  const { id, name, replaces, ...after } = input;
  return db.$transaction(async (tx) => {
    const all = await takeTariffs(tx, actor);
    const held = id ? found(all.find((tariff) => tariff.id === id)) : undefined;
    if (all.some((other) => other !== held && other.name === name))
      refuse(msg('billing.invoice.supply.nameTaken'), 'name', 409);
    if (!held && all.length >= MOST_TARIFFS) refuse(msg('input.tooMany', { limit: MOST_TARIFFS }));
    const kept = held?.prices.filter(({ from }) => from !== replaces) ?? [];
    if (kept.some(({ from }) => from === after.from)) refuse(msg('billing.invoice.supply.dayTaken'), 'from', 409);
    if (kept.length >= MOST_PRICES) refuse(msg('input.tooMany', { limit: MOST_PRICES }));
    const data = { name, prices: toJson([...kept, after].sort(byFirstDay)) };
    const row = held
      ? await tx.ownTariff.update({ where: { id: held.id }, data })
      : await tx.ownTariff.create({ data: { ...data, operatorId: actor.operatorId } });
    const details = { before: held?.prices.find(({ from }) => from === replaces), after };
    const what = msg('billing.invoice.audit.ownPrices', { name, day: asDay(after.from) });
    await audit(tx, actor, what, ['operator', actor.operatorId], { details });
    return { id: row.id };
  });
}

export const removeOwnPricesInput = z.strictObject({ id: idInput, from: dayInput });

/** The price list goes with its last prices, unless a point has it. */
export function removeOwnPrices(actor: Staff, { id, from }: z.output<typeof removeOwnPricesInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { name, prices } = found((await takeTariffs(tx, actor)).find((tariff) => tariff.id === id));
    const before = prices.find((entry) => entry.from === from) ?? refuseAsMissing();
    const kept = prices.filter((entry) => entry !== before);
    if (kept.length > 0) await tx.ownTariff.update({ where: { id }, data: { prices: toJson(kept) } });
    else if ((await tx.ownTariff.deleteMany({ where: { id, services: { none: {} } } })).count === 0)
      refuse(msg('billing.invoice.supply.inUse'), undefined, 409);
    const what = msg('billing.invoice.audit.ownPricesRemoved', { name, day: asDay(from) });
    await audit(tx, actor, what, ['operator', actor.operatorId], { details: { before } });
  });
}
