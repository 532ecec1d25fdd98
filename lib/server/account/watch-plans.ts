import { z } from 'zod';
import { DAY_MS } from '@/lib/core/calendar';
import { DEFAULT_LOCALE, isLocale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import type { User } from '@/generated/prisma/client';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { toActor } from '../platform/identity/actor';
import { handle, type JobKind } from '../platform/jobs/job';
import { sendMail } from '../platform/mail';
import { settings } from '../platform/settings';
import { checkPlanJob, recheckPlans } from '../points/recheck-plans';
import type { Member } from './load-point';
import { loadPortfolio } from './load-portfolio';

/** A matter that is still open, or open again, after so long belongs to the next season. */
const FORGET_DAYS = 300;

export const watchPlansInput = z.strictObject({ wanted: z.boolean() });

export async function watchesPlans({ userId }: Member): Promise<boolean> {
  return (await db.planWatch.count({ where: { userId } })) > 0;
}

/** Each member chooses for themselves, and for all of the organisation's points. */
export async function watchPlans(actor: Member, { wanted }: z.output<typeof watchPlansInput>): Promise<void> {
  const { userId } = actor;
  await db.$transaction(async (tx) => {
    if (!wanted) return void (await tx.planWatch.deleteMany({ where: { userId } }));
    const { count } = await tx.planWatch.createMany({ data: [{ userId }], skipDuplicates: true });
    if (count > 0) await recheckPlans(tx, visible.privatePoints(actor));
  });
}

/** The alerts are those of the member's own overview, so a mail holds nothing that they could not see there. */
async function mailAlerts(user: User, pointId: string): Promise<void> {
  const actor = toActor(user);
  const [point] = actor.role === 'customer' ? await loadPortfolio(actor, Infinity, pointId) : [];
  if (!point) return;
  const linkTo = (path: string): string => new URL(path, settings().publicUrl).href;
  for (const { kind, key, message } of point.alerts) {
    if (!key) continue;
    await db.$transaction(async (tx) => {
      const { count } = await tx.planNotice.createMany({
        data: [{ userId: user.id, pointId, key }],
        skipDuplicates: true,
      });
      if (count === 0) return;
      await sendMail(tx, {
        to: user.email,
        locale: isLocale(user.locale) ? user.locale : DEFAULT_LOCALE,
        subject: msg('account.watch.subject', { point: point.name, matter: msg(`points.alert.kind.${kind}`) }),
        text: msg('account.watch.text', {
          point: point.name,
          message,
          link: linkTo(`/account/points/${pointId}/advice`),
          overview: linkTo('/account'),
        }),
      });
    });
  }
}

export const checkPlanHandler = handle(checkPlanJob, async ({ pointId }) => {
  const where = { disabledAt: null, planWatch: { isNot: null }, organisation: { points: { some: { id: pointId } } } };
  for (const user of await db.user.findMany({ where })) await mailAlerts(user, pointId);
});

/** A deadline comes near with no new readings, too. */
const checkAllPlansJob: JobKind<object> = { name: 'check-all-plans', data: z.object({}), schedule: '20 6 * * *' };

export const checkAllPlansHandler = handle(checkAllPlansJob, async () => {
  await db.planNotice.deleteMany({ where: { sentAt: { lt: new Date(Date.now() - FORGET_DAYS * DAY_MS) } } });
  await recheckPlans(db, {});
});
