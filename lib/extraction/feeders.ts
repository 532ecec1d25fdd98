import { dec } from '@/lib/core/decimal';
import type { Charge } from '@/lib/tariff/charge';
import type { Voltage } from '@/lib/tariff/vocabulary';
import { toVoltage } from './listed-rates';
import { missing, type Markable } from './marked';
import { DECIMAL, NUMBER, toDecimal } from './numbers';
import type { RateBook } from './rate-book';
import { takeYearDays } from './general-terms';
import { pattern, type Span } from './span';
import { reading } from './wording';

const TERMS = `(${DECIMAL}) (${DECIMAL}) (${DECIMAL})`;
const TIERS = pattern`do (${NUMBER}) kw vratane (?:${DECIMAL} )?${TERMS} (?:${DECIMAL} )?za kazdy kw nad ${NUMBER} kw (?:${DECIMAL} )??${TERMS}(?! \d+,)`;

/** Tables of prices for a second feeder, one for each voltage level. They are read before the rates, which they resemble. */
export function readFeederTiers(text: Span): { voltage: Voltage; charge: Markable<Charge> }[] {
  return text.findAll(TIERS).flatMap((hit) => {
    const level = text
      .span(hit.from - 250, hit.from)
      .findAll(/\b(v?vn)\b/)
      .at(-1);
    const voltage = toVoltage(level?.group() ?? '');
    // With a price lost, the price per kWh before the three terms would pass for the first of them.
    const alike = dec(toDecimal(hit.group(2)))
      .times(3)
      .gt(toDecimal(hit.group(4)));
    if (!voltage || !alike) return [];
    const charge = {
      mechanism: 'second-feeder-tiered',
      clause: hit.clause,
      reading: reading('feederTiers'),
      limitKw: hit.decimal(1),
      perKw: { '12m': hit.decimal(2), '3m': hit.decimal(3), '1m': hit.decimal(4) },
      perKwAbove: { '12m': hit.decimal(5), '3m': hit.decimal(6), '1m': hit.decimal(7) },
    } as const;
    return [{ voltage, charge }];
  });
}

export function readFeederShare(text: Span, book: RateBook): void {
  const share = text.find(pattern`pre dalsie napajacie vedenie urci vo vyske (${NUMBER}) ?% z tarify za (?:rk|rezerv)`);
  if (!share) return;
  const both = text.find(pattern`porusenia zakazu.{0,120}? vo vyske (${NUMBER}) ?%`);
  book.add(
    book.withCapacity('NN'),
    share.rule({
      mechanism: 'second-feeder-share',
      percent: share.decimal(),
      bothFeedersPercent: both?.decimal() ?? missing(share.line),
      yearDays: takeYearDays(both?.after(600)) ?? missing(share.line),
    }),
  );
}
