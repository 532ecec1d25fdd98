import type { Day } from '@/lib/core/calendar';
import { groupBy } from '@/lib/core/group-by';
import { dayInput } from '@/lib/core/input';
import { isDue, openingDay, usualRoundDay } from '@/lib/operator/round';
import { contractOn } from '@/lib/points/contracts';
import { isSameUse } from '@/lib/points/doubts';
import { basisOn, outcomeOf, type Basis } from '@/lib/points/entry';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { matchingWithCustomer } from '../platform/search-words';
import { today } from '../platform/today';
import { toHistory } from '../points/contracts';
import { loadPlaces } from '../points/load-place';
import { toTenancy } from '../points/tenancy';

const ROWS_A_PAGE = 200;

/** As it comes from the address. With `all`, meters that are not due are listed too. */
export type RoundQuery = Partial<Record<'day' | 'q' | 'all' | 'page', string>>;

export interface RoundRow {
  id: string;
  placeId: string;
  name: string;
  eic: string | null;
  customer: string;
  basis: Basis;
  /** The day whose state is also needed, where the meter has no earlier reading. */
  openingDay?: Day;
  /** The consumption that the saved state gives has been vouched for. */
  confirmed: boolean;
}

export interface Round {
  day: Day;
  rows: RoundRow[];
  /** Register meters that are not due on the day. */
  others: number;
  page: number;
  hasNext: boolean;
}

/** The points supplied on the day whose energy comes from a register, in the order of a walk: by name. */
async function findRegisterPoints(actor: Staff, day: Day, q: string | undefined) {
  const where = {
    ...visible.networkPoints(actor),
    ...matchingWithCustomer(q),
    OR: [{ endedOn: null }, { endedOn: { gte: day } }],
  };
  const points = await db.networkPoint.findMany({ where, include: { customer: { select: { name: true } } } });
  const contracts = groupBy(
    await db.contract.findMany({ where: { point: { networkPoint: where } } }),
    ({ pointId }) => pointId,
  );
  const idsWith = async (point: object): Promise<Set<string>> => {
    const rows = await db.networkPoint.findMany({
      where: { ...visible.networkPoints(actor), point },
      select: { id: true },
    });
    return new Set(rows.map(({ id }) => id));
  };
  const [typed, profiled] = [
    await idsWith({ meterReadings: { some: {} } }),
    await idsWith({ profileMonths: { some: {} } }),
  ];
  const byName = new Intl.Collator('sk', { numeric: true }).compare;
  return points
    .flatMap((point) => {
      const [history, { placeId }] = [toHistory(contracts.get(point.id) ?? []), toTenancy(point)];
      const { metering, unmetered } = contractOn(history, day)?.point ?? { unmetered: {} };
      // A register meter that is read monthly may have been entered as type B.
      const isRegister = metering === 'C' || (!profiled.has(placeId) && (metering === 'B' || typed.has(placeId)));
      return isRegister && !unmetered ? { ...point, placeId, history } : [];
    })
    .sort((a, b) => byName(a.name, b.name) || a.id.localeCompare(b.id));
}

/** The meters to read on one day. `whole` gives all of them instead of a page. */
export async function loadRound(actor: Staff, query: RoundQuery, whole = false): Promise<Round> {
  const wanted = dayInput.safeParse(query.day).data;
  const day = wanted && wanted <= today() ? wanted : usualRoundDay(today());
  const { billsFrom: month } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  const billsFrom = month ? `${month}-01` : undefined;
  const points = await findRegisterPoints(actor, day, query.q);
  const due = points.filter((point) => isDue(point, day));
  const listed = query.all ? points : due;
  const page = Math.max(Math.trunc(Number(query.page)) || 1, 1);
  const shown = whole ? listed : listed.slice((page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE);
  const placeOf = await loadPlaces(
    db,
    shown.map(({ placeId }) => placeId),
  );
  const confirmations = await db.usageConfirmation.findMany({
    where: { to: day, point: visible.networkPoints(actor) },
  });
  const rows = shown.map((point): RoundRow => {
    const { id, placeId, name, eic } = point;
    const basis = basisOn(placeOf(placeId), day);
    const used = basis.saved && outcomeOf(basis, basis.saved)?.used;
    return {
      ...{ id, placeId, name, eic, basis, customer: point.customer.name },
      openingDay: basis.before ? undefined : openingDay({ ...point, billsFrom }, day),
      confirmed: confirmations.some((own) => used && own.pointId === id && isSameUse(own, used)),
    };
  });
  return { day, rows, others: points.length - due.length, page, hasNext: listed.length > page * ROWS_A_PAGE };
}
