import { extractText } from 'unpdf';
import { expect, it } from 'vitest';
import { table } from './blocks';
import { renderPdf } from './render';

it('keeps Slovak letters, repeats a table’s header and numbers the pages', async () => {
  const rows = Array.from({ length: 60 }, (_, index) => [`Kŕdeľ ďatľov ${index}`, '1,00 €']);
  const bytes = await renderPdf({ locale: 'sk', title: 'Vyúčtovanie' }, (pdf) =>
    table(pdf, [{ header: 'Položka' }, { header: 'Suma', numeric: true }], rows),
  );
  const { text } = await extractText(bytes);
  expect(text).toHaveLength(2);
  expect(text[0]).toMatch(/Vyúčtovanie\nPoložka Suma\nKŕdeľ ďatľov 0 1,00 €[^]*1 \/ 2/);
  expect(text[1]).toMatch(/^Položka Suma[^]*Kŕdeľ ďatľov 59[^]*2 \/ 2/);
});

it('keeps a letter readable that an earlier document had only as a part of another', async () => {
  const texts = [];
  for (const title of ['ŵ ŷ', 'w y fi']) {
    const bytes = await renderPdf({ locale: 'sk', title, footer: '' }, () => undefined);
    texts.push((await extractText(bytes, { mergePages: true })).text);
  }
  expect(texts).toEqual([expect.stringContaining('ŵ ŷ'), expect.stringContaining('w y fi')]);
});
