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
