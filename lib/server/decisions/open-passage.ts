import { passageFinder, type Passage } from '@/lib/extraction/find-passage';
import { db } from '../platform/db';

export interface OpenedText {
  operator: string;
  /** It is in force on some day, so it has a public price list. */
  listed: boolean;
  /** Absent until the operator attaches the text. */
  lines?: string[];
  passages: Passage[];
}

/** The text of a published decision, for anyone. A cancelled one keeps its text, as issued bills cite it. */
export async function openPassage(number: string, clause = '', rate?: string): Promise<OpenedText | undefined> {
  const publication = await db.publication.findUnique({
    where: { number },
    select: { withdrawnAt: true, operator: { select: { name: true } }, source: { select: { text: true } } },
  });
  if (!publication) return undefined;
  const lines = publication.source?.text.split('\n');
  const passages = lines && clause ? passageFinder(lines)(clause.slice(0, 60), rate) : [];
  return { operator: publication.operator.name, listed: !publication.withdrawnAt, lines, passages };
}
