// Prints the draft of a decision's PDF or text as JSON. It needs no database.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isRefusal } from '@/lib/core/refusal';
import { extractDecision } from '@/lib/extraction/extract-decision';
import { readSource } from '@/lib/extraction/read-source';
import { msg } from '@/lib/i18n/message';
import { say, worded } from '@/lib/i18n/say';
import { openFlags, valueAt, type DraftDecision } from '@/lib/tariff/draft';

function fail(text: string, code = 1): never {
  console.error(text);
  process.exit(code);
}

function rateAt(decision: DraftDecision, field: string): string | undefined {
  const [list, index] = field.split('.');
  return list === 'rates' ? decision.rates?.[Number(index)]?.code : undefined;
}

const file = process.argv[2] ?? fail('Usage: npm run extract -- FILE', 2);
// npm runs scripts in the project's folder, and names the caller's in INIT_CWD.
const bytes = await readFile(path.resolve(process.env.INIT_CWD ?? '', file)).catch((error: NodeJS.ErrnoException) =>
  fail(`Cannot read ${file} (${error.code}).`),
);

try {
  const { decision, marks, remarks } = extractDecision(await readSource(bytes));
  const flags = openFlags(marks).map(({ path: field, flag, line }) => ({
    field,
    rate: rateAt(decision, field),
    value: flag === 'prose' ? undefined : valueAt(decision, field),
    why: flag,
    text: msg(`extraction.flag.${flag}`),
    line,
  }));
  const draft = {
    decision,
    missing: flags.filter(({ why }) => why === 'missing'),
    toConfirm: flags.filter(({ why }) => why !== 'missing'),
    remarks,
    lines: Object.fromEntries(Object.entries(marks).map(([field, { line }]) => [field, line])),
  };
  console.log(JSON.stringify(worded('en', draft), null, 2));
} catch (error) {
  if (!isRefusal(error)) throw error;
  fail(error.problems.map(({ message }) => say('en', message)).join('\n'));
}
