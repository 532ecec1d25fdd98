import type { DayRange } from '@/lib/core/calendar';
import type { Problem } from '@/lib/core/refusal';
import { passageFinder } from '@/lib/extraction/find-passage';
import { msg } from '@/lib/i18n/message';
import { checkDraft, withDecision } from '@/lib/tariff/checks';
import type { Decision } from '@/lib/tariff/decision';
import { placeDecisions } from '@/lib/tariff/succession';
import type { Tx } from '../platform/db';
import { loadTimeline, predecessorOf, type TimelineEntry } from './timeline';
import type { Version } from './versions';

export interface Report {
  errors: Problem[];
  warnings: (Problem & { line?: number })[];
  /** The draft has the number of a published decision. */
  isCorrection: boolean;
  /** The days that publishing would give to it, and to each decision whose days it would change. */
  outcome: { number: string; days?: DayRange }[];
}

function outcomeOf(timeline: TimelineEntry[], decision: Decision): Report['outcome'] {
  const before = new Map(placeDecisions(timeline).map(({ number, days }) => [number, days]));
  return placeDecisions(withDecision(timeline, decision))
    .filter(
      ({ number, days }) => number === decision.number || JSON.stringify(days) !== JSON.stringify(before.get(number)),
    )
    .reverse();
}

/** A draft against its text, its predecessor and its operator's timeline. */
export async function examineDraft(
  tx: Tx,
  version: Version,
): Promise<{ report: Report; decision?: Decision; timeline: TimelineEntry[] }> {
  const { operator, source, number, remarks } = version;
  const timeline = await loadTimeline(tx, operator.id);
  const current = timeline.find((entry) => entry.number === number);
  const find = source && passageFinder(source.text.split('\n'));
  const { decision, errors, warnings } = checkDraft(version.decision, {
    operator: { name: operator.name, ico: operator.ico },
    timeline,
    predecessor: (current ?? predecessorOf(timeline, version.decision))?.decision,
    hasClause: find ? (clause) => find(clause).some(({ exact }) => exact) : undefined,
  });
  if (!current && (await tx.publication.count({ where: { number } })) > 0)
    errors.push({ field: 'number', message: msg('decisions.editor.check.numberTaken', { number }) });
  if (current && current.publication.versionId !== version.correctsId)
    warnings.unshift({ field: 'number', message: msg('decisions.editor.check.replaces', { number }) });
  const outcome = decision && errors.length === 0 ? outcomeOf(timeline, decision) : [];
  return {
    decision,
    timeline,
    report: { errors, warnings: [...warnings, ...remarks], isCorrection: Boolean(current), outcome },
  };
}
