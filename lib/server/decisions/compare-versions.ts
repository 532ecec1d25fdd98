import type { z } from 'zod';
import { idInput } from '@/lib/core/form-input';
import { comparePrices, compareRules, type PriceGroup, type RuleChange } from '@/lib/tariff/compare-versions';
import type { DraftDecision } from '@/lib/tariff/draft';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { loadVersion, revisionInput } from './versions';

/** The revision only keeps an answer about an older state of the draft from being reused. */
export const compareVersionsInput = revisionInput.extend({ against: idInput });

export interface VersionComparison {
  prices: PriceGroup[];
  rules: RuleChange[];
  old: DraftDecision;
  next: DraftDecision;
}

export async function compareVersions(
  actor: Staff,
  { id, against }: z.output<typeof compareVersionsInput>,
): Promise<VersionComparison> {
  const [{ decision: old }, { decision: next }] = [
    await loadVersion(db, actor, against),
    await loadVersion(db, actor, id),
  ];
  return { prices: comparePrices(old, next), rules: compareRules(old, next), old, next };
}
