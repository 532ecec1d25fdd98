import { yearOf } from '@/lib/core/calendar';
import { db } from '@/lib/server/platform/db';
import { importDecision } from '@/lib/server/decisions/import-decision';
import { today } from '@/lib/server/platform/today';
import { OPERATOR, type Cast } from './cast';
import { sampleDecisionText } from './sample-decision';

/** Next year's decision, uploaded and waiting for review; a second person must then approve it. */
export async function seedDecisions({ staff, operatorId }: Cast): Promise<void> {
  const year = yearOf(today()) + 1;
  const { number: cancels } = await db.publication.findFirstOrThrow({ where: { operatorId } });
  const text = sampleDecisionText({ number: `9002/${year}/E`, operator: OPERATOR, year, cancels });
  await importDecision(staff, new File([text], `9002-${year}-E.txt`));
  await db.operator.update({ where: { id: operatorId }, data: { requireApproval: true } });
}
