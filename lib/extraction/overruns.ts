import { missing, type Marked } from './marked';
import { COUNT, DECIMAL, EURO, MULTIPLE } from './numbers';
import type { RateBook } from './rate-book';
import { pattern, type Hit, type Span } from './span';
import { reading } from './wording';

const RK = '(?:rk|rezervovanej kapacity)';
const MRK = '(?:mrk|maximalnej (?:rk|rezervovanej kapacity))';
/** The rest of a sentence, without passing to another overrun. */
const THEN = '(?:(?!prekroceni).){0,420}?';

/** The decimals that amperes or kW are rounded to, where the text near `hit` says so. */
export function decimalsNear(hit: Span): Marked<number> | undefined {
  return hit.find(pattern`na (${COUNT}) desatinn`)?.count();
}

/** A price for each kW above a limit: in a table of other tariffs, or as a multiple of a price in a sentence. */
function perKw(text: Span, limit: string): { hit: Hit; price: Marked<string>; multiple?: Marked<string> } | undefined {
  const told = text.find(
    pattern`prekroceni\w (?:hodnoty )?${limit}\b${THEN}${MULTIPLE} tarify (${DECIMAL}) ?${EURO} ?/ ?kw\b`,
  );
  if (told) return { hit: told, multiple: told.multiple(1), price: told.decimal(2) };
  const listed = text.find(
    pattern`prekroceni\w ${limit} (?:za kazdy prekroceny kw )?(?:[\[(]?${EURO} ?/ ?kw[\])]? )?(${DECIMAL})`,
  );
  return listed && { hit: listed, price: listed.decimal() };
}

export function mrkOverrunPrice(text: Span): Marked<string> {
  const mrk = perKw(text, MRK);
  return mrk && !mrk.multiple ? mrk.price : missing(mrk?.hit.line);
}

function readPerKw(text: Span, book: RateBook): boolean {
  const [rk, mrk] = [perKw(text, RK), perKw(text, MRK)];
  const first = rk?.hit ?? mrk?.hit;
  if (!first) return false;
  const price = (found: typeof rk): { price: Marked<string>; multiple?: Marked<string> } => ({
    price: found?.price ?? missing(first.line),
    multiple: found?.multiple,
  });
  const common = {
    mechanism: 'overrun-per-kw',
    mrk: price(mrk),
    excessDecimals: decimalsNear(text.find(/prekrocenie mrk a rk sa vyhodnocuje.{0,80}/) ?? first),
    wholeMrkKw: mrk?.hit.has(/na cele cislo/) ? true : undefined,
  } as const;
  const free = text.findAll(/prekrocenie rk sa pri sadzbe (\S+) nefakturuje/).map((hit) => book.byCode(hit.group()));
  const rates = book.withCapacity();
  book.add(
    rates.filter((rate) => !free.includes(rate)),
    first.rule({ ...common, reading: reading('overrunOnce'), rk: price(rk) }),
  );
  book.add(
    rates.filter((rate) => free.includes(rate)),
    first.rule(common),
  );

  const exported = text.find(/dodavke elektriny do distribucnej sustavy bez uza\w+ (?:osobitnej )?zmluvy/);
  if (exported) book.add(rates, exported.rule({ mechanism: 'uncontracted-export', ...price(mrk) }));
  return true;
}

function readPerAmpere(text: Span, book: RateBook): boolean {
  const [rk, mrk] = [RK, MRK].map((limit) =>
    text.find(pattern`prekroceni\w (?:hodnoty )?${limit}\b${THEN}${MULTIPLE} zmluvne dohodnutej tarify`),
  );
  const first = mrk ?? rk;
  const rates = book.rates.filter(({ capacity }) => capacity === 'per-ampere');
  if (!first || rates.length === 0) return false;
  book.add(
    rates,
    first.rule({
      mechanism: 'overrun-per-ampere',
      reading: reading('overrunOnce'),
      rkMultiple: rk?.multiple() ?? missing(first.line),
      mrkMultiple: mrk?.multiple() ?? missing(first.line),
    }),
  );
  return true;
}

function readFlat(text: Span, book: RateBook): boolean {
  const hit = text.find(pattern`prekroceniu ${RK}${THEN}${MULTIPLE} mesacnej platby za prikon`);
  if (hit)
    book.add(
      book.withCapacity('NN'),
      hit.rule({
        mechanism: 'overrun-flat',
        multiple: hit.multiple(),
        ampDecimals: decimalsNear(hit) ?? missing(hit.line),
      }),
    );
  return Boolean(hit);
}

/** Adds the overrun charges, in whichever form the text sets them. */
export function readOverruns(text: Span, book: RateBook): void {
  for (const read of [readPerKw, readFlat, readPerAmpere]) if (read(text, book)) return;
}
