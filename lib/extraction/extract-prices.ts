import { isRefusal } from '@/lib/core/refusal';
import { withCitations } from '@/lib/tariff/decision-schema';
import { isClauseField } from '@/lib/tariff/draft-schema';
import type { OwnDraft } from '@/lib/tariff/own-prices';
import { RATE_PRICES } from '@/lib/tariff/short-form/form';
import { extractDecision } from './extract-decision';
import type { Extraction } from './marked';
import { readPriceList, type PriceList } from './price-list/read-price-list';
import { draftOfList, leviesIn } from './price-list/to-draft';
import type { Printed } from './read-source';
import { Source } from './source';

/** `list` is there for a price list that the short form holds in full. */
export type ExtractedPrices = Extraction & { list?: PriceList };

/** A decision has a verdict and reasons; a price list at most cites one. */
function isDecision(lines: string[]): boolean {
  const source = new Source(lines);
  return source.reasonsAt() < source.text.length || /\br ?o ?z ?h ?o ?d ?o ?l\b/.test(source.text);
}

/** A list of breaker bands, which is read as a decision's tables are, with what the list says of itself. */
function asPriceList({ decision, marks, remarks }: Extraction, list: PriceList): Extraction {
  const { number, family, validFrom, validTo, operator } = draftOfList(list).decision;
  const headed = Object.entries({ number, family, validFrom, validTo, operator }).filter(([, value]) => value);
  const { levies, marks: levyMarks } = leviesIn(list);
  const dated = validFrom && levies.length > 0;
  const notPrinted = (path: string): boolean =>
    isClauseField(path.split('.').at(-1) ?? '') || /^(?:number|issuedOn|operator)/.test(path);
  const levyLines = new Set(Object.values(levyMarks).map(({ line }) => dated && line));
  const document = withCitations({ ...decision, ...Object.fromEntries(headed), priceList: true }) as OwnDraft;
  return {
    decision: { ...document, ...(dated && { levies }) },
    marks: {
      ...Object.fromEntries(Object.entries(marks).filter(([path]) => !notPrinted(path))),
      ...Object.fromEntries(headed.flatMap(([field]) => (list.marks[field] ? [[field, list.marks[field]]] : []))),
      ...(dated && levyMarks),
    },
    remarks: remarks.filter(({ line }) => !line || !levyLines.has(line)),
  };
}

/** The prices of a decision or of a price list. It never gives a price that the text does not print. */
export function extractPrices({ lines, extents }: Printed): ExtractedPrices {
  if (isDecision(lines)) return extractDecision(lines);
  const list = readPriceList(lines, extents);
  const rates = list.form.rates.filter((rate) => RATE_PRICES.some((name) => rate[name]));
  if (rates.length > 0 && !list.hasBreakerTable) return { ...draftOfList(list), list };
  try {
    return asPriceList(extractDecision(lines), list);
  } catch (error) {
    if (!isRefusal(error) || rates.length === 0) throw error;
    return { ...draftOfList(list), list };
  }
}
