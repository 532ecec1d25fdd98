import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import { basisOn, outcomeOf, type Outcome } from '@/lib/points/entry';
import type { MeterReading, State, TypedReading } from '@/lib/points/meters';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { mailOrganisation } from '../platform/mail';
import { paged, type Page } from '../platform/paging';
import { toState } from '../points/load-meters';
import { loadPlaces } from '../points/load-place';
import { toTenancy } from '../points/tenancy';
import { recordReadings } from './enter-reading';
import { takePoint } from './take';
import { requireUndecided, type Verdict } from './verdict';

export interface WaitingReading extends TypedReading {
  id: string;
  point: { id: string; name: string; customer: string };
  before?: MeterReading;
  /** The operator's own reading of the day, which accepting would replace. */
  saved?: State;
  outcome?: Outcome;
}

/** Oldest first. */
export function listWaitingReadings(actor: Staff, page?: string): Promise<Page<WaitingReading>> {
  return paged(page, async (window) => {
    const rows = await db.sentReading.findMany({
      ...window,
      where: { status: 'pending', ...visible.sentReadings(actor) },
      orderBy: { createdAt: 'asc' },
      include: { point: { include: { customer: { select: { name: true } } } } },
    });
    const placeOf = await loadPlaces(
      db,
      rows.map(({ point }) => toTenancy(point).placeId),
    );
    return rows.map(({ id, day, point, ...row }) => {
      const [basis, state] = [basisOn(placeOf(toTenancy(point).placeId), day), toState(row)];
      return {
        ...{ id, day, ...state, before: basis.before, saved: basis.saved, outcome: outcomeOf(basis, state) },
        point: { id: point.id, name: point.name, customer: point.customer.name },
      };
    });
  });
}

/** Accepting makes it the operator's reading. The customer is mailed a rejection, as they must then read again. */
export function decideReading(actor: Staff, { id, status, answer }: Verdict): Promise<void> {
  return db.$transaction(async (tx) => {
    const sent = found(await tx.sentReading.findFirst({ where: { id, ...visible.sentReadings(actor) } }));
    const point = await takePoint(tx, actor, sent.pointId);
    requireUndecided(
      await tx.sentReading.updateMany({
        where: { id, status: 'pending' },
        data: { status, answer, decidedAt: new Date() },
      }),
    );
    // The tenancy may have been cut short since it was sent.
    const { from, to } = toTenancy(point);
    if (status === 'approved' && (sent.day < from || sent.day > to))
      refuse(msg('operator.refusal.notTheirDay', { day: asDay(sent.day) }), undefined, 409);
    const state = toState(sent);
    if (status === 'approved') await recordReadings(tx, actor, point, [{ day: sent.day, ...state }], { replace: true });
    const values = { point: point.name, day: asDay(sent.day) };
    await audit(tx, actor, msg(`points.meters.audit.${status}`, values), ['networkPoint', point.id]);
    const link = await tx.privatePoint.findUnique({ where: { networkPointId: point.id } });
    if (status === 'approved' || !link) return;
    await mailOrganisation(tx, link.organisationId, {
      subject: msg('points.meters.mail.rejected.subject', values),
      text: msg('points.meters.mail.rejected.text', { ...values, state: asNumber(state.vtKwh), answer: answer ?? '' }),
    });
  });
}
