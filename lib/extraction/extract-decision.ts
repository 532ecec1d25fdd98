import { dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import { valueAt, type DraftDecision, type Marks } from '@/lib/tariff/draft';
import { findRuns } from './cells';
import { readFeederShare, readFeederTiers } from './feeders';
import { readChangeRules, readProration, readRkLimits } from './general-terms';
import { readHeading } from './heading';
import { listLevels, listRates } from './listed-rates';
import { missing, unmark, type Extraction, type Fields, type Remark } from './marked';
import { toDecimal } from './numbers';
import { readOverruns } from './overruns';
import { readPowerFactorCharges, readPowerFactorTable, readReactiveSupply } from './power-factor';
import { readProducers } from './producers';
import { householdPart } from './rate-sections';
import { bookRates } from './rates';
import { readRegimes, readSeasonalSettlement } from './regimes';
import { Source } from './source';
import { Span } from './span';
import { templateOf, USUAL_RULES, type Template } from './templates';

const MOST_UNREAD = 30;

/** Prices that the operative part prints and the draft does not hold, so that none is passed over in silence. */
function unreadPrices(text: Span, rates: Span[]): Remark[] {
  const { source } = text;
  const cells = findRuns(text).flatMap((run) => run.cells.filter(({ empty }) => !empty));
  const value = (printed: string): string => dec(toDecimal(printed)).toFixed();
  const taken = new Set(cells.filter(({ hit }) => source.taken.has(hit.from)).map(({ hit }) => value(hit.group())));
  const unread = cells.filter(({ hit, unit }) => {
    if (source.taken.has(hit.from) || !(unit || /[,.]\d{4}/.test(hit.text))) return false;
    // Prose often repeats a price from a table, but within a rate every figure counts.
    const inTable =
      rates.some(({ from, to }) => from <= hit.from && hit.from < to) && !hit.around(400, 0).has(/vyrobc/);
    return inTable || !taken.has(value(hit.group()));
  });
  return [...new Set(unread.map(({ hit }) => hit.line))].slice(0, MOST_UNREAD).map((line) => ({
    line,
    message: msg('extraction.remark.unread', {
      prices: unread.filter(({ hit }) => hit.line === line).map(({ hit }) => hit.printed(0).replace(/\s/g, ' ')),
    }),
  }));
}

function absentRules(decision: DraftDecision, template: Template): Remark[] {
  const charges = [
    ...(decision.rates ?? []).flatMap((rate) => rate.charges ?? []),
    ...(decision.sharedCharges ?? []).map(({ charge }) => charge),
  ];
  return template.expects
    .filter((name) => {
      const sign: string | readonly (string | undefined)[] = USUAL_RULES[name];
      return typeof sign === 'string' ? !valueAt(decision, sign) : !charges.some((c) => sign.includes(c?.mechanism));
    })
    .map((name) => ({ message: msg('extraction.remark.absent', { rule: msg(`extraction.rule.${name}`) }) }));
}

/** A draft of the decision whose text has these lines. It never holds a price that the text does not print. */
export function extractDecision(lines: string[]): Extraction {
  const source = new Source(lines);
  const whole = new Span(source, 0, source.text.length);
  const operative = whole.span(0, source.reasonsAt());
  const reasons = whole.span(operative.to, whole.to);
  const households = householdPart(operative);
  const text = operative.span(0, households?.from ?? operative.to);

  const heading = readHeading(operative, whole);
  const template = templateOf(heading.family?.value);
  const feeders = readFeederTiers(text);
  const { rates, unpriced } = listRates(text);
  const book = bookRates(rates, listLevels(text), text, reasons, heading.validFrom.value?.slice(0, 4) ?? '');
  if (book.rates.length === 0)
    refuse(
      heading.number.value
        ? msg('extraction.refusal.noRates', { number: heading.number.value })
        : msg('extraction.refusal.unrelated'),
      'file',
    );

  readOverruns(text, book);
  const surcharged = readPowerFactorCharges(text, book);
  readReactiveSupply(text, book);
  for (const { voltage, charge } of feeders) book.add(book.withCapacity(voltage), charge);
  readFeederShare(text, book);
  readProducers(text, book);
  readSeasonalSettlement(text, book);

  const tree: Fields<Decision> = {
    ...heading,
    proration: readProration(text, template),
    rkLimits: readRkLimits(text),
    rates: book.rates.map(({ fields: { conditions, ...fields }, charges }) => ({ ...fields, charges, conditions })),
    sharedCharges: book.shared,
    powerFactorTable: readPowerFactorTable(text) ?? (surcharged ? missing() : undefined),
    regimes: readRegimes(text, book),
    changeRules: readChangeRules(text, book),
  };
  const marks: Marks = {};
  const decision = unmark(tree, marks) as DraftDecision;
  const remarks: Remark[] = [
    ...unpriced.map(({ code, span }) => ({
      line: span.line,
      message: msg('extraction.remark.unpriced', { rate: code }),
    })),
    ...unreadPrices(
      text,
      rates.map(({ span }) => span),
    ),
    ...absentRules(decision, template),
    ...(households ? [{ line: households.line, message: msg('extraction.remark.households') }] : []),
  ];
  return { decision, marks, remarks };
}
