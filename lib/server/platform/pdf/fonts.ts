import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'fontkit';

const FONT_FILES = { regular: 'DejaVuSansCondensed.ttf', bold: 'DejaVuSansCondensed-Bold.ttf' };
const MOST_WORDS = 2000;

interface Run {
  positions: object[];
}

interface Font {
  characterSet: number[];
  glyphForCodePoint(codePoint: number): unknown;
  layout(text: string, features?: unknown): Run;
}

/** Shaping is most of a document's cost, and documents share most of their words. */
function rememberWords(font: Font): void {
  const [layout, runs] = [font.layout.bind(font), new Map<string, Run>()];
  font.layout = (text, features) => {
    if (features) return layout(text, features);
    if (runs.size >= MOST_WORDS) runs.clear();
    const run = runs.get(text) ?? layout(text);
    runs.set(text, run);
    // pdfkit scales the positions in place.
    return Object.create(run, { positions: { value: run.positions.map((position) => ({ ...position })) } }) as Run;
  };
}

/** pdfkit's own fonts garble Slovak. The bundler must not see the look-up, as it would take a font for a module. */
function loadFont(file: string): Font {
  const { resolve } = process.getBuiltinModule('node:module').createRequire(join(process.cwd(), 'package.json'));
  const font = create(
    readFileSync(/* turbopackIgnore: true */ resolve(`dejavu-fonts-ttf/ttf/${file}`)),
  ) as unknown as Font;
  // A glyph keeps the character that it was first loaded for. Met first as a part of "á", "a" would have none, and a
  // later document's text could be neither searched nor copied. Ligatures get theirs when they are shaped.
  for (const codePoint of font.characterSet) if (codePoint < 0xfb00) font.glyphForCodePoint(codePoint);
  rememberWords(font);
  return font;
}

let fonts: [name: string, font: Font][] | undefined;

/** Parsed once for all of the process's documents. */
export function sharedFonts(): [name: string, font: object][] {
  return (fonts ??= Object.entries(FONT_FILES).map(([name, file]) => [name, loadFont(file)]));
}

/** A document keeps each word that it has shaped, some 10 kB apiece, and pdfkit has no public way to empty that store. */
export function forgetWords(pdf: object): void {
  const { _fontFamilies: used } = pdf as { _fontFamilies: Record<string, { layoutCache?: object }> };
  for (const font of Object.values(used)) font.layoutCache &&= Object.create(null) as object;
}
