import { z } from 'zod';
import { yearOf, type Day } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg, type MessageKey } from '@/lib/i18n/message';
import { nameOf } from '@/lib/i18n/own-name';
import { ownPricesSchema, type OwnPrices } from '@/lib/tariff/own-prices';
import { formAfter, type ShortForm } from '@/lib/tariff/short-form/form';
import { refuseAsMissing } from '../platform/access';
import { audit } from '../platform/audit';
import { db, toJson } from '../platform/db';
import { takePoint, type Member, type OwnPoint } from './load-point';
import { toOwnPrices } from './own-timeline';

export const MOST_OWN_PRICES = 12;

/** `replaces` and `name` are what `nameOf` gives. */
export const savePricesInput = z.strictObject({
  id: idInput,
  prices: ownPricesSchema,
  replaces: textInput(40).optional(),
});
export const removePricesInput = z.strictObject({ id: idInput, name: textInput(40) });

function changePrices(
  actor: Member,
  id: string,
  what: MessageKey,
  change: (all: OwnPrices[]) => OwnPrices[],
): Promise<void> {
  return db.$transaction(async (tx) => {
    const point = await takePoint(tx, actor, id);
    const prices = change(toOwnPrices(point.ownPrices)).sort((a, b) => a.validFrom.localeCompare(b.validFrom));
    if (prices.length === 0 && !point.operatorId) refuse(msg('ownPrices.point.lastOnes'), undefined, 409);
    if (prices.length > MOST_OWN_PRICES) refuse(msg('ownPrices.point.tooMany', { limit: MOST_OWN_PRICES }));
    await tx.privatePoint.update({ where: { id }, data: { ownPrices: toJson(prices) } });
    await audit(tx, actor, msg(what), ['privatePoint', id]);
  });
}

export function savePrices(actor: Member, { id, prices, replaces }: z.output<typeof savePricesInput>): Promise<void> {
  return changePrices(actor, id, 'ownPrices.point.auditSaved', (all) => {
    const others = all.filter((other) => nameOf(other) !== replaces);
    if (others.some(({ validFrom }) => validFrom === prices.validFrom))
      refuse(msg('ownPrices.point.dayTaken'), 'validFrom', 409);
    if (others.some((other) => nameOf(other) === nameOf(prices))) refuse(msg('ownPrices.refusal.twice'), 'number', 409);
    return [...others, prices];
  });
}

export function removePrices(actor: Member, { id, name }: z.output<typeof removePricesInput>): Promise<void> {
  return changePrices(actor, id, 'ownPrices.point.auditRemoved', (all) =>
    all.some((prices) => nameOf(prices) === name) ? all.filter((prices) => nameOf(prices) !== name) : refuseAsMissing(),
  );
}

/** The empty form for a point's next prices: of its region and rate, for the first year that it has none of its own. */
export function nextForm({ timeline, history, ownPrices }: OwnPoint, today: Day): ShortForm {
  const [latest, contract] = [timeline.at(-1)?.decision, history.at(-1)];
  const year = Math.max(yearOf(today), ...ownPrices.map(({ validTo }) => yearOf(validTo) + 1));
  const known = latest && { family: latest.family, operator: latest.operator.name };
  return formAfter(year, known, { voltage: contract?.point.voltage ?? 'NN', code: contract?.rate ?? '' });
}
