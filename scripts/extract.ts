// Prints the draft of a decision or price list, PDF or text, as JSON. It needs no database.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isRefusal } from '@/lib/core/refusal';
import { extractPrices } from '@/lib/extraction/extract-prices';
import { presentExtraction } from '@/lib/extraction/present';
import { readPrinted } from '@/lib/extraction/read-source';
import { say, worded } from '@/lib/i18n/say';

function fail(text: string, code = 1): never {
  console.error(text);
  process.exit(code);
}

const file = process.argv[2] ?? fail('Usage: npm run extract -- FILE', 2);
// npm runs scripts in the project's folder, and names the caller's in INIT_CWD.
const bytes = await readFile(path.resolve(process.env.INIT_CWD ?? '', file)).catch((error: NodeJS.ErrnoException) =>
  fail(`Cannot read ${file} (${error.code}).`),
);

try {
  const draft = presentExtraction(extractPrices(await readPrinted(bytes)));
  console.log(JSON.stringify(worded('en', draft), null, 2));
} catch (error) {
  if (!isRefusal(error)) throw error;
  fail(error.problems.map(({ message }) => say('en', message)).join('\n'));
}
