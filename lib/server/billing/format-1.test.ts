import { extractText } from 'unpdf';
import { expect, it } from 'vitest';
import { LOCALES } from '@/lib/i18n/locale';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { shippedDecision } from '@/test/shipped';
import { billPdf } from './bill-pdf';
import document from './format-1.json';

// A correcting bill for an invented point, as the first release froze it. Never regenerate it: databases hold such
// documents. One line's name is in no catalog, so that it shows only if the bill's own words are used.

it.each(LOCALES)('a bill of the first format still opens with its own words (%s)', async (locale) => {
  const { text } = await extractText(await billPdf({ number: '2026000002', document }, locale), { mergePages: true });
  const plain = (words) => words.replace(/\s/g, '');
  const { lines, notes } = document.words[locale];
  for (const words of [...lines.flatMap(({ name, steps }) => [name, ...steps]), ...notes])
    expect(plain(text)).toContain(plain(words));
});

it('and its inputs still give its amounts', () => {
  const { request, levies } = document.inputs;
  const { netTotal, grossTotal } = addLevies(quote(shippedDecision(request.decision), request), request, levies);
  expect([netTotal, grossTotal]).toEqual([document.totals.net, document.totals.gross]);
});
