import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { dec } from '@/lib/core/decimal';
import { extractDecision } from '@/lib/extraction/extract-decision';
import { passageFinder } from '@/lib/extraction/find-passage';
import { readSource } from '@/lib/extraction/read-source';
import { comparePrices } from '@/lib/tariff/compare-versions';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { openFlags, setValue, valueAt } from '@/lib/tariff/draft';
import { listPrices } from '@/lib/tariff/prices';
import { figuresOf } from '@/test/figures';
import { PDF_LAYOUTS, toPdf } from '@/test/pdf';
import { shippedDecision, wholeDecisions } from '@/test/shipped';

vi.setConfig({ testTimeout: 60_000 });

const textOf = (number) =>
  readFileSync(new URL(`../../shared/decisions/${number.replaceAll('/', '-')}.txt`, import.meta.url), 'utf8');
const extract = (text) => extractDecision(text.split('\n'));
const extractPdf = async (text, layout) => extractDecision(await readSource(await toPdf(text, layout)));
const flagsOf = ({ marks }) => openFlags(marks).filter(({ flag }) => flag !== 'prose');
const only = (figures, codes) =>
  Object.fromEntries(Object.entries(figures).filter(([key]) => codes.some((code) => key.startsWith(`${code}.`))));

/** Every price in the five texts has four decimals or six, except that of a kVArh in one of them. */
const PRINTED_PRICE = /(?<![\d,])\d+,(?:\d{6}|\d{4}|030(?= €))(?![\d,])/g;
const changed = (price) => dec(price).times('1.37').plus('0.002').toFixed(price.split('.')[1].length);

/** The text for another operator, nine years on and with other prices, and the decision that it must then give. */
function rewritten(shipped) {
  const later = (text) => text.replace(/\b20[12]\d\b/g, (year) => String(Number(year) + 9));
  const name = new RegExp(shipped.operator.name.replace(/[^ -~]/g, '.').replaceAll(' ', '\\s'), 'gi');
  const text = later(textOf(shipped.number))
    .replace(PRINTED_PRICE, (price) => changed(price.replace(',', '.')).replace('.', ','))
    .replace(name, 'Vzorová sieť, spol. s r. o.')
    .replaceAll(shipped.operator.ico.replace(/(..)(...)(...)/, '$1 $2 $3'), '12 345 679');
  let draft = { decision: JSON.parse(later(JSON.stringify(shipped))), marks: {} };
  for (const { path, value } of listPrices(shipped)) draft = setValue(draft, path, changed(value));
  const { decision } = setValue(draft, 'operator.ico', '12345679');
  if (decision.powerFactorTable?.unit === 'coefficient')
    for (const row of decision.powerFactorTable.rows.slice(1)) row.surcharge = changed(row.surcharge);
  return { text, decision };
}

describe.each(wholeDecisions)('$number', (shipped) => {
  const text = textOf(shipped.number);

  it('gives a valid decision with every price, limit and rule of the shipped one', () => {
    expect(figuresOf(decisionSchema.parse(extract(text).decision))).toEqual(figuresOf(shipped));
  });

  it('links every price to a line that prints it', () => {
    const { decision, marks } = extract(text);
    const lines = text.split('\n');
    for (const { path, value } of listPrices(decision))
      expect(lines[marks[path].line - 1], path).toContain(value.replace('.', ','));
  });

  it.each(PDF_LAYOUTS)('gives the same from a PDF in the %s layout', async (layout) => {
    const draft = await extractPdf(text, layout);
    expect(figuresOf(draft.decision)).toEqual(figuresOf(shipped));
    expect(decisionSchema.safeParse(draft.decision).error).toBeUndefined();
    expect(draft.remarks.map(({ message }) => message)).toEqual(extract(text).remarks.map(({ message }) => message));
  });

  it.each([40, 57, 73, 96])('gives the same when its lines wrap at %i characters', (width) => {
    const wrapped = text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, 'gm'), '$1\n').replaceAll('\n\n', '\n');
    expect(figuresOf(extract(wrapped).decision)).toEqual(figuresOf(shipped));
  });

  it.each([
    ['has no accents', () => text.normalize('NFD').replace(/\p{M}/gu, '')],
    ['writes EUR', () => text.replace(/(?<=[\d\s[(])€/g, 'EUR')],
    ['has page numbers', () => text.replace(/(?:.*\n){23}/g, (page) => `${page}\n7\n\n`)],
  ])('gives the same when it %s', (_, rewrite) => {
    expect(figuresOf(extract(rewrite()).decision)).toEqual(figuresOf(shipped));
  });

  it.each(['text', ...PDF_LAYOUTS])('follows another operator, other years and other prices (%s)', async (layout) => {
    const other = rewritten(shipped);
    const { decision } = layout === 'text' ? extract(other.text) : await extractPdf(other.text, layout);
    expect(figuresOf(decision)).toEqual(figuresOf(other.decision));
    expect(decision.operator.name).toBe('Vzorová sieť, spol. s r. o.');
  });

  it('has a passage for every clause that the shipped decision cites', () => {
    const citations = [...JSON.stringify(shipped).matchAll(/[cC]lause":"([^"]+)"/g)].map(([, clause]) => clause);
    const find = passageFinder(text.split('\n'));
    for (const citation of new Set(citations)) {
      const exact = find(citation).filter((passage) => passage.exact);
      expect(exact, citation).toHaveLength(citation.split(',').length);
    }
  });
});

describe('what needs a person', () => {
  it('takes the energy prices of C5 and C6 from the reasons, says so, and lists their price per kW as missing', () => {
    const draft = extract(textOf('0107/2018/E'));
    expect(flagsOf(draft).map(({ path, flag }) => [path, flag, valueAt(draft.decision, path)])).toEqual([
      ['rates.4.charges.0.perKw', 'missing', undefined],
      ['rates.4.charges.1.vt', 'reasons', '70.1400'],
      ['rates.4.charges.1.nt', 'reasons', '5.7400'],
      ['rates.5.charges.0.perKw', 'missing', undefined],
      ['rates.5.charges.1.vt', 'reasons', '51.1900'],
      ['rates.5.charges.1.nt', 'reasons', '5.7400'],
    ]);
  });

  it('lists them as missing when the text has no reasons', () => {
    const { decision, marks } = extract(textOf('0107/2018/E').split('#### Odôvodnenie')[0]);
    expect(decision.rates[4].charges[1]).toEqual({ mechanism: 'two-band-energy', clause: '2.2', ntHoursPerDay: 8 });
    expect(marks['rates.4.charges.1.vt'].flag).toBe('missing');
  });

  it('mends the garbled limit of the scan, and flags what it could not simply read', () => {
    const draft = extract(textOf('0177/2012/E'));
    expect(flagsOf(draft).map(({ path, flag }) => [flag, valueAt(draft.decision, path)])).toEqual([
      ['scan', 'Druha prenosova s.r.o.'],
      ['scan', 'Kolonada 944, 972 01 Bojnice'],
      ['repaired', '63'],
      ['position', '6.0800'],
    ]);
  });

  it.each(wholeDecisions)('puts no other figure in place of a price struck from $number, and says so', (shipped) => {
    const lines = textOf(shipped.number)
      .split(/^.{0,8}Od.vodnenie/m)[0]
      .split('\n');
    const intact = extractDecision(lines);
    const expected = figuresOf(intact.decision);
    const noted = (draft) => JSON.stringify([flagsOf(draft), draft.remarks]);
    const prices = [...new Map(listPrices(intact.decision).map((price) => [price.path, price])).values()];
    // The middle bands are alike, so every seventh of them stands for the rest.
    const struck = prices.filter(({ path }, index) => !/bands\.[1-9]/.test(path) || index % 7 === 0);
    const faults = struck.flatMap(({ path, value }) => {
      const at = intact.marks[path].line - 1;
      const draft = extractDecision(lines.with(at, lines[at].replace(value.replace('.', ','), '')));
      const figures = figuresOf(draft.decision);
      const wrong = Object.keys(figures).filter((key) => key in expected && figures[key] !== expected[key]);
      const silent = Object.keys(expected).some((key) => !(key in figures)) && noted(draft) === noted(intact);
      return wrong.length > 0 || silent ? [`${path}: ${wrong.join(', ') || 'lost in silence'}`] : [];
    });
    expect(faults).toEqual([]);
  });
});

describe('other subsets and layouts', () => {
  it.each([
    [
      '0107/2018/E',
      /### \*\*C1 -[^]*?(?=### \*\*C2)|### C4 -[^]*?(?=\*\*Spoločné podmienky pre sadzby C4)/g,
      'C2 C3 C7 C8 C9 C10',
    ],
    ['0276/2016/E', /^2\. C2 -[^]*?(?=^4\. C4)|^7\. C7[^]*?(?=^10\. C10)/gm, 'C1 C4 C5 C6 C10'],
    ['0198/2021/E', /^(?:X1|X2-S|X2-D)\t.*\n.*\n/gm, 'X2 C2-X3 C9 C11'],
    ['0375/2017/E', /^\t+C9\t.*\n/m, 'X3-C2 X3-C11'],
  ])('reads %s with some rates dropped', (number, dropped, kept) => {
    const { decision } = extract(textOf(number).replace(dropped, ''));
    expect(decision.rates.map(({ code }) => code).join(' ')).toBe(kept);
    expect(figuresOf(decision)).toMatchObject(only(figuresOf(shippedDecision(number)), kept.split(' ')));
  });

  const tariffs = {
    '0107/2018/E': /### \*\*C1 -[^]*?(?=### 2\.3\.)/,
    '0276/2016/E': /^1\. C1 -[^]*?(?=^VIII\.)/m,
    '0198/2021/E': /^#### a\) Sadzba C2-X3[^]*?(?=^#### \*\*IV)/m,
    '0375/2017/E': /^Sadzba\/Tarifa[^]*?(?=^3\. Počas)/m,
  };
  const pairs = Object.keys(tariffs).flatMap((host) => Object.keys(tariffs).map((guest) => [host, guest]));

  it.each(pairs.filter(([host, guest]) => host !== guest))('reads, inside %s, the NN tables of %s', (host, guest) => {
    const { decision } = extract(textOf(host).replace(tariffs[host], () => tariffs[guest].exec(textOf(guest))[0]));
    // The reasons that hold the energy prices of C5 and C6 stay behind.
    const own = (from) =>
      listPrices(from)
        .filter(({ rate }) => from.rates.find(({ code }) => code === rate).voltage === 'NN')
        .filter(({ key }) => /^(point|band|perAmp|perKw|energy|vt|nt|step)/.test(key))
        .filter(({ rate, key }) => !(guest === '0107/2018/E' && /^C[56] [vn]t$/.test(`${rate} ${key}`)))
        .map(({ rate, key, value, per }) => `${rate} ${key} ${value} ${per}`);
    expect(own(decision)).toEqual(own(shippedDecision(guest)));
  });
});

it('reproduces the 2017-to-2018 tables in the reasons of 0107/2018/E', () => {
  const next = shippedDecision('0107/2018/E');
  const reasons = textOf(next.number).split('Odôvodnenie')[1];
  const row = (rate, figures) => [rate, ...figures.map((figure) => dec(figure.replace(',', '.')).toFixed())].join(' ');
  const printed = [];
  let rate;
  for (const [, heading, ...figures] of reasons.matchAll(/^(\w+)\t2017\t|\t([\d,]+)\t([\d,]+)\t([\d,]+)\t([\d,]+)%$/gm))
    if (heading) rate = heading;
    else printed.push(row(rate, figures));

  // The 2017 column has the prices of 0276/2016/E, which copies the same regional tariffs, but for the losses.
  const previous = structuredClone(shippedDecision('0276/2016/E'));
  previous.sharedCharges[0].charge.price = '5.0655';
  const computed = comparePrices(previous, next).flatMap(({ rates, rows }) =>
    rows
      .filter((change) => change.old && change.new)
      .map((change) =>
        row(rates.length > 1 ? 'NN' : rates[0], [change.old, change.new, change.difference, change.percent]),
      ),
  );
  expect(printed).toHaveLength(125);
  expect(computed.toSorted()).toEqual(printed.toSorted());
});
