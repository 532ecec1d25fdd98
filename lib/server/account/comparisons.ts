import { z } from 'zod';
import type { DayRange } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { viewHref } from '@/lib/compare/view-link';
import { viewSchema } from '@/lib/compare/view-schema';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { nameOf } from '@/lib/i18n/own-name';
import { requestSchema } from '@/lib/pricing/request';
import { found, refuseAsMissing, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { exportComparison } from '../compare/export-comparison';
import { db } from '../platform/db';
import { paged, type Page } from '../platform/paging';
import { detailsSchema } from './add-point';
import type { ById } from './edit-point';
import type { PointName } from './list-points';
import type { Member } from './load-point';

/** What a comparison showed on the day that it was saved. */
export interface Outcome extends DayRange {
  whatIf: boolean;
  best?: { rate: string; total: string; saving?: string };
}

export interface ComparisonEntry extends Outcome {
  id: string;
  name: string;
  decision: string;
  point: PointName | null;
  createdAt: Date;
  href: string;
}

/** The stored request, with the pins and columns beside its fields where any were set. */
const storedInputs = requestSchema.extend({ view: viewSchema.optional() });

export const renameComparisonInput = z.strictObject({ id: idInput, name: detailsSchema.shape.name });

export function listComparisons(actor: Member, page?: string): Promise<Page<ComparisonEntry>> {
  return paged(page, async (window) => {
    const rows = await db.savedComparison.findMany({
      where: visible.comparisons(actor),
      include: { point: { select: { id: true, name: true } } },
      orderBy: { createdAt: 'desc' },
      ...window,
    });
    return rows.map(({ id, name, point, createdAt, inputs, outcome }) => {
      const { view, ...request } = storedInputs.parse(inputs);
      const entry = { id, name, point, createdAt, decision: nameOf(request.decision), href: viewHref(request, view) };
      return { ...(outcome as unknown as Outcome), ...entry };
    });
  });
}

/** Priced again, so a corrected decision shows in it. */
export async function exportSavedComparison(
  actor: Member,
  id: string,
  locale: Locale,
): Promise<{ name: string; bytes: Uint8Array }> {
  const { name, inputs } = found(await db.savedComparison.findFirst({ where: { id, ...visible.comparisons(actor) } }));
  const { view, ...request } = storedInputs.parse(inputs);
  return { ...(await exportComparison(request, locale, view)), name: `${name}.xlsx` };
}

export function renameComparison(actor: Member, { id, name }: z.output<typeof renameComparisonInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { count } = await tx.savedComparison.updateMany({
      where: { id, ...visible.comparisons(actor) },
      data: { name },
    });
    if (count === 0) refuseAsMissing();
    await audit(tx, actor, msg('account.audit.comparisonRenamed'), ['comparison', id]);
  });
}

export function deleteComparison(actor: Member, { id }: ById): Promise<void> {
  return db.$transaction(async (tx) => {
    const { count } = await tx.savedComparison.deleteMany({ where: { id, ...visible.comparisons(actor) } });
    if (count === 0) refuseAsMissing();
    await audit(tx, actor, msg('account.audit.comparisonDeleted'), ['comparison', id]);
  });
}
