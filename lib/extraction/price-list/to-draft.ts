import { msg } from '@/lib/i18n/message';
import type { Mark, Marks } from '@/lib/tariff/draft';
import { REGULAR_KINDS } from '@/lib/tariff/partial';
import { listPrices } from '@/lib/tariff/prices';
import { leviesOf, pricesOf, type Extent } from '@/lib/tariff/short-form/build';
import { FORM_LEVIES, type ShortForm } from '@/lib/tariff/short-form/form';
import type { Extraction } from '../marked';
import type { PriceList } from './read-price-list';

/** The form's field for each listed price that has another name there. */
const FIELDS: Record<string, string> = {
  ...{ point: 'pointFee', step: 'perStep', perAmpEachPhase: 'perAmp', vt: 'energy', reactive: 'reactiveSupply' },
  ...{ 'term:12m': 'rk12m', 'term:3m': 'rk3m', 'term:1m': 'rk1m' },
};

/** The levies of a list, with their marks by their paths in a document. */
export function leviesIn({ form, marks }: PriceList): { levies: ReturnType<typeof leviesOf>; marks: Marks } {
  const levies = leviesOf(form);
  const entries = levies.flatMap(({ kind, bands }, index) => {
    const name = Object.entries(FORM_LEVIES).find(([, other]) => other === kind)?.[0] ?? kind;
    return bands.flatMap((_, band) =>
      (['value', 'upToMwh'] as const).map((key) => [
        `levies.${index}.bands.${band}.${key}`,
        marks[`levyBands.${name}.${band}.${key}`] ?? (key === 'value' && bands.length === 1 && marks[name]),
      ]),
    );
  });
  return { levies, marks: Object.fromEntries(entries.filter(([, mark]) => mark)) as Marks };
}

/** One band's price of two is no price, as the rate's energy cannot be split without the other. */
const withWholeBands = (form: ShortForm): ShortForm => ({
  ...form,
  rates: form.rates.map((rate) => (rate.ntHours && !(rate.energy && rate.nt) ? { ...rate, energy: '', nt: '' } : rate)),
});

/** A price list as a document, each figure marked with its line. */
export function draftOfList(list: PriceList, extent: Extent = 'own'): Extraction {
  const form = withWholeBands(list.form);
  const { validFrom, validTo, levies, ...prices } = pricesOf(form, extent);
  const marks: Marks = {};
  const put = (path: string, mark: Mark | undefined): void => void (mark && (marks[path] = mark));
  for (const field of ['number', 'family', 'validFrom', 'validTo']) put(field, list.marks[field]);
  put('operator.name', list.marks.operator);
  for (const { rate, key, path } of listPrices(prices)) {
    const index = prices.rates.findIndex(({ code }) => code === rate);
    const field = key === 'perKw' && form.rates[index]?.voltage !== 'NN' ? 'rk12m' : (FIELDS[key] ?? key);
    const mark = list.marks[`rates.${index}.${field}`] ?? list.marks[field];
    const inMw = form.powerUnit === 'MW' && /^(?:rk|mrk)/.test(field);
    put(path, mark && inMw ? { ...mark, flag: mark.flag ?? 'converted' } : mark);
    if (field === 'perAmp') put(path.replace(/price$/, 'priceFor'), list.marks[`rates.${index}.ampsOf`]);
    if (field === 'nt') put(path.replace(/nt$/, 'ntHoursPerDay'), list.marks[`rates.${index}.ntHours`]);
  }
  const lacking = pricesOf(form).rates.flatMap(({ code, unpriced = [] }, index) => {
    put(`rates.${index}.code`, list.marks[`rates.${index}.code`]);
    const kinds = unpriced.filter((kind) => REGULAR_KINDS.includes(kind));
    if (extent === 'own')
      for (const kind of kinds) put(`rates.${index}.unpriced.${unpriced.indexOf(kind)}`, { flag: 'missing' });
    return kinds.map((kind) => ({
      message: msg('extraction.remark.noPrice', { rate: code, kind: msg(`tariff.kind.${kind}`) }),
    }));
  });
  const dated = validFrom && levies ? leviesIn(list) : undefined;
  const operator = { ...prices.operator, ...(list.ico && { ico: list.ico }) };
  return {
    decision: {
      ...prices,
      ...(Object.keys(operator).length > 0 && { operator }),
      ...(validFrom && { validFrom, validTo }),
      ...(dated && { levies }),
    },
    marks: { ...marks, ...dated?.marks },
    remarks: [...lacking, ...list.remarks],
  };
}
