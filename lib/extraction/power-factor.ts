import { dec } from '@/lib/core/decimal';
import type { TimeBand } from '@/lib/core/time-window';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { PowerFactorTable } from '@/lib/tariff/decision';
import { Marked, missing, type Fields, type Markable } from './marked';
import { DECIMAL, EURO, NUMBER, toDecimal } from './numbers';
import type { RateBook } from './rate-book';
import { pattern, type Hit, type Span } from './span';
import { reading } from './wording';

const TG = String.raw`\d[,.]\d{3}`;
const COS = String.raw`[01][,.]\d{1,2}`;
const ROW = pattern`(${TG}) ?(?:-|az) ?(${TG}) (${COS}) (-|${DECIMAL}|\d{1,3}(?![\d,.]))`;
const LAST_ROW = pattern`(?:(?:>|vyss\w+ (?:ako|nez)|nad) ?${TG} )?(?:<|nizs\w+ (?:ako|nez)|pod) ?(${COS}) (${DECIMAL}|\d{1,3}(?![\d,.]))`;

const cosOf = (hit: Hit, group: number): Marked<string> =>
  hit.take(group, (text) => dec(toDecimal(text)).toFixed(2)) ?? missing(hit.line);

/** Rows may stand in two columns side by side, or on several pages: their limits put them in order. */
export function readPowerFactorTable(text: Span): Fields<PowerFactorTable> | undefined {
  const hits = text.findAll(ROW);
  const [first] = hits;
  if (!first) return undefined;
  const sorted = hits.toSorted((a, b) => dec(toDecimal(a.group(1))).comparedTo(toDecimal(b.group(1))));
  const rows = sorted.flatMap((hit, index): Fields<PowerFactorTable['rows']> => {
    const below = dec(toDecimal(hit.group(1))).minus('0.001');
    const previous = sorted[index - 1];
    const lost = previous && below.gt(toDecimal(previous.group(2)));
    const surcharge = hit.group(4) === '-' ? new Marked('0', hit.line) : hit.decimal(4);
    return [
      ...(lost ? [{ upToTg: below.toFixed(3), cos: missing(hit.line), surcharge: missing(hit.line) }] : []),
      { upToTg: hit.decimal(2), cos: cosOf(hit, 3), surcharge },
    ];
  });
  const table = text.span(first.from, (hits.at(-1)?.to ?? first.to) + 200);
  const last = table.find(LAST_ROW);
  const open = { cos: last ? cosOf(last, 1) : missing(first.line), surcharge: last?.decimal(2) ?? missing(first.line) };
  const unit = text.span(first.from - 200, first.from).has(/koeficient/) ? 'coefficient' : 'percent';
  return { clause: first.clause, unit, rows: [...rows, open] };
}

function readThreshold(text: Span): Fields<ChargeOf<'reactive-supply'>>['above'] {
  const rk = text.find(pattern`jalova energia je vyhodnocovana.{0,60}? (?:rk|kapacitou) vyssou ako (${NUMBER}) kw`);
  const mrk = text.find(pattern`s mrk nepresahujucou (${NUMBER}) kw.{0,40}? ucinnik`);
  const hit = rk ?? mrk;
  return hit && { of: rk ? 'rk' : 'mrk', kw: hit.decimal(), clause: hit.clause };
}

const WORKDAYS = [1, 2, 3, 4, 5];
const CLOCK = String.raw`(\d{1,2})[,.:](\d\d)`;

function readTimeBands(text: Span): Markable<TimeBand>[] {
  const clock = (hit: Hit, group: number): string => `${hit.group(group).padStart(2, '0')}:${hit.group(group + 1)}`;
  return text.findAll(/casove pasmo \d \((\w+)\)/).map((band) => {
    const hours = band.after(200).until(/casove pasmo|doby platnosti/);
    const weekdays = hours.has(/pondelok az piatok|pracovn/) ? WORKDAYS : undefined;
    const windows = hours
      .findAll(pattern`od ${CLOCK} do ${CLOCK}`)
      .map((hit) => ({ from: clock(hit, 1), to: clock(hit, 3), weekdays }));
    return new Marked({ name: band.group().toUpperCase(), windows }, band.line);
  });
}

const perEnergy = (text: Span, words: string): Hit | undefined =>
  text.find(pattern`${words}(${DECIMAL}) ?${EURO} ?/ ?([km])wh`);
const unitOf = (hit: Hit | undefined): Markable<'kWh' | 'MWh'> =>
  hit ? (hit.group(2) === 'k' ? 'kWh' : 'MWh') : missing();

/** Adds the power-factor surcharge, in whichever form the text sets it, and says whether it does. */
export function readPowerFactorCharges(text: Span, book: RateBook): boolean {
  const above = readThreshold(text);
  const shares = text.findAll(pattern`(${NUMBER}) ?% podielu tarify za distribuciu.{0,90}? pri sadzbe ([cx]\d[\w-]*)`);
  const [first] = shares;
  if (first) {
    for (const rate of book.withCapacity()) {
      const hit = shares.find((share) => book.byCode(share.group(2)) === rate);
      const energySharePercent = hit?.decimal() ?? missing(first.line);
      book.add([rate], { mechanism: 'power-factor-share', clause: (hit ?? first).clause, energySharePercent });
    }
    return true;
  }

  const banded = text.find(/k ?\(c_?d ?k_?1 ?\+ ?c_?s\)/);
  if (banded) {
    const losses = perEnergy(text, 'platba za zvysene straty.{0,320}? ceny ');
    const least = text.find(/podiel cinn\w+ energie mensi ako (\d+) ?%/);
    const k1 = text.find(pattern`\bk_?1 (?:v?vn ${DECIMAL} ){0,2}nn (${DECIMAL})`);
    const timeBands = readTimeBands(text);
    book.add(
      book.withCapacity('NN'),
      banded.rule({
        mechanism: 'power-factor-bands',
        reading: reading('powerFactorBands'),
        timeBands: timeBands.length > 0 ? timeBands : missing(banded.line),
        minBandPercent: least?.decimal() ?? missing(banded.line),
        k1: k1?.decimal() ?? missing(banded.line),
        lossPrice: losses?.decimal() ?? missing(banded.line),
        unit: unitOf(losses),
        above,
      }),
    );
    return true;
  }

  const summed = text.find(/tarifa za ucinnik je stanovena ako sucet/);
  if (!summed) return false;
  const energy = perEnergy(text, 'tarifa za elektrinu pre vyhodnocovanie.{0,100}? ');
  const transmission = perEnergy(text, String.raw`hodnot\w tarify za prenos \(`);
  book.add(
    book.withCapacity('NN'),
    summed.rule({
      mechanism: 'power-factor-components',
      reading: reading('powerFactorComponents'),
      energyPrice: energy?.decimal() ?? missing(summed.line),
      transmissionPrice: transmission?.decimal() ?? missing(summed.line),
      unit: unitOf(energy ?? transmission),
      above,
    }),
  );
  return true;
}

const REACTIVE_PRICES = [
  pattern`(${DECIMAL}) ?${EURO} ?/ ?([km])varh`,
  pattern`za kazdu ([km])varh dodavky.{0,200}? (${DECIMAL}) ?${EURO}`,
  pattern`${EURO} ?/ ?([km])varh[\])]? (${DECIMAL})`,
];

export function readReactiveSupply(text: Span, book: RateBook): void {
  for (const [index, words] of REACTIVE_PRICES.entries()) {
    const hit = text.find(words);
    if (!hit) continue;
    const [price, unit] = index === 0 ? [1, 2] : [2, 1];
    const charge = { price: hit.decimal(price), unit: hit.group(unit) === 'k' ? 'kVArh' : 'MVArh' } as const;
    book.add(book.withCapacity(), {
      mechanism: 'reactive-supply',
      clause: hit.clause,
      ...charge,
      above: readThreshold(text),
    });
    return;
  }
}
