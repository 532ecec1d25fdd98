import { msg, type Message } from '@/lib/i18n/message';
import { openFlags, valueAt, type DraftDecision, type Flag } from '@/lib/tariff/draft';
import type { Extraction, Remark } from './marked';

interface Flagged {
  field: string;
  rate: string | undefined;
  value: unknown;
  why: Flag;
  text: Message;
  line: number | undefined;
}

export interface PresentedExtraction {
  decision: Extraction['decision'];
  missing: Flagged[];
  toConfirm: Flagged[];
  remarks: Remark[];
  lines: Record<string, number | undefined>;
}

function rateAt(decision: DraftDecision, field: string): string | undefined {
  const [list, index] = field.split('.');
  return list === 'rates' ? decision.rates?.[Number(index)]?.code : undefined;
}

/** An extraction as the command prints it and the API answers it. */
export function presentExtraction({ decision, marks, remarks }: Extraction): PresentedExtraction {
  const flags = openFlags(marks).map(({ path: field, flag, line }) => ({
    field,
    rate: rateAt(decision, field),
    value: flag === 'prose' ? undefined : valueAt(decision, field),
    why: flag,
    text: msg(`extraction.flag.${flag}`),
    line,
  }));
  return {
    decision,
    missing: flags.filter(({ why }) => why === 'missing'),
    toConfirm: flags.filter(({ why }) => why !== 'missing'),
    remarks,
    lines: Object.fromEntries(Object.entries(marks).map(([field, { line }]) => [field, line])),
  };
}
