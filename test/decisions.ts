import { db } from '@/lib/server/platform/db';
import { openVersion } from '@/lib/server/decisions/open-version';
import { saveDraft } from '@/lib/server/decisions/save-draft';
import { confirm, setValue } from '@/lib/tariff/draft';
import { sampleDecisionText } from '@/scripts/demo/sample-decision';

/** An invented decision for 2030, which cancels the operator's present one. */
export async function textFor({ operatorId, decision }, number) {
  const operator = await db.operator.findUniqueOrThrow({ where: { id: operatorId } });
  return new File([sampleDecisionText({ number, operator, year: 2030, cancels: decision })], 'decision.txt');
}

/** Types the changes and confirms everything; gives what publishing takes. */
export async function review(staff, id, changes = {}) {
  const opened = await openVersion(staff, id);
  const typed = Object.entries(changes).reduce((draft, [path, value]) => setValue(draft, path, value), opened.draft);
  const { revision, report } = await saveDraft(staff, {
    id,
    revision: opened.revision,
    ...confirm(typed, Object.keys(typed.marks)),
  });
  return { id, revision, accepted: report.warnings.length, note: null };
}
