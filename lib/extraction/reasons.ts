import { findRuns, unitOf, type Run } from './cells';
import { readPriceSheet, type PriceSheet } from './price-sheet';
import { findRateSections } from './rate-sections';
import type { Span } from './span';

/** "From A to B" keeps B, under the words that led up to A. */
function newPrices(runs: Run[]): Run[] {
  return runs.flatMap((run, index) => {
    const old = runs[index - 1];
    return old && run.label.text.trim() === 'na' ? [{ label: old.label, cells: run.cells }] : [];
  });
}

/**
 * What the reasons say that a rate costs from `year` on: that year's column of a table, or the "to" of a sentence.
 * It only fills holes in the operative part, and every price taken from it is flagged.
 */
export function readReasons(reasons: Span, code: string, year: string): PriceSheet | undefined {
  const tabled = findRateSections(reasons).find((section) => section.code === code)?.span;
  const years = tabled
    ?.find(/^\S+ ((?:(?:rok )?\d{4} ){2,})/)
    ?.group()
    .match(/\d{4}/g);
  const column = years?.indexOf(year) ?? -1;
  const told = reasons
    .find(new RegExp(`sadzba ${code.toLowerCase()} `))
    ?.after(1500)
    .until(/sadzba [cx]\d/);
  const runs =
    tabled && column >= 0
      ? findRuns(tabled).map(({ label, cells }) => ({ label, cells: cells.slice(column, column + 1) }))
      : newPrices(told ? findRuns(told) : []);
  if (runs.length === 0) return undefined;

  const unit = tabled?.find(/\/ ?[km]wh/)?.text;
  const sheet = readPriceSheet(runs, { columns: [], energyRoles: [], terms: [] }, unit ? unitOf(unit) : undefined);
  for (const priced of [...Object.values(sheet.prices), ...sheet.breakerRows])
    priced.price = priced.price.flagged('reasons');
  return sheet;
}
