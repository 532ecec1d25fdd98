import type { ChangeRules } from '@/lib/tariff/change-rules';
import type { Decision } from '@/lib/tariff/decision';
import { assumed, Marked, missing, type Fields, type Markable } from './marked';
import { COUNT, NUMBER, toCount } from './numbers';
import type { RateBook } from './rate-book';
import { pattern, type Hit, type Span } from './span';
import type { Template } from './templates';
import { reading } from './wording';

const YEAR_SHARE = /\b1 ?\/ ?(36[56])\b/;

export function takeYearDays(text: Span | undefined): Marked<365 | 366> | undefined {
  return text?.find(YEAR_SHARE)?.take(1, (days) => (days === '365' ? 365 : 366));
}

/** A rule by the day is the more specific, so it goes before one by the days of the month. */
export function readProration(text: Span, template: Template): Markable<Decision['proration']> {
  const partMonths = text.find(/casti kalendarnych mesiacov,? sa fakturuje.{0,30}?\b1 ?\/ ?36[56]/);
  const byDay = partMonths ?? text.find(YEAR_SHARE);
  if (byDay) {
    const everyDay = !partMonths && text.has(/na zaklade rocneho odpoctu/);
    const yearDays = takeYearDays(byDay) ?? missing(byDay.line);
    return everyDay
      ? byDay.rule({ method: 'all-by-day', yearDays })
      : byDay.rule({ method: 'part-months-by-day', yearDays });
  }
  const stated = text.find(/po\w?tom dni mesiaca/);
  if (stated) return stated.rule({ method: 'days-of-month' });
  const vague = text.find(/casti kalendarnych mesiacov sa fakturuje pomerna cast/);
  if (vague) return vague.rule({ method: 'days-of-month', reading: reading('proportionalPart') });
  return new Marked({ ...template.proration, clause: missing() }, undefined, 'assumed');
}

export function readRkLimits(text: Span): Markable<Decision['rkLimits']> {
  const least =
    text.find(pattern`minimaln\w+ hodnot\w+ (?:rk|rezervovanej kapacity) je (${NUMBER}) ?%`) ??
    text.find(pattern`nemoze byt nizsia ako (${NUMBER}) ?% (?:hodnoty )?mrk`);
  const range = text.find(pattern`v intervale (${NUMBER}) ?%? az 100 ?% mrk`);
  const hit = range ?? least;
  const wholeKwOnNn = hit?.after(200).has(/rk stanovuje v kw/) ? true : undefined;
  if (hit) return hit.rule({ minPercent: hit.decimal(), wholeKwOnNn });
  const defined = text.find(/(?:rk|kapacita) zmluvne dojednan/);
  return defined ? defined.rule({}) : { clause: missing() };
}

const monthsOf = (hit: Hit | undefined, usual: number): Marked<number> => hit?.count() ?? assumed(usual);

function readRateChange(text: Span): Fields<ChangeRules>['rate'] {
  const term = text.find(pattern`doba platnosti sadzby je (${COUNT}) (?:kalendarnych )?mesiacov`);
  const lock = term ?? text.find(pattern`po uplynuti (${COUNT}) mesiacov od poslednej zmeny sadzby`);
  const rest = lock?.after(600);
  return lock?.rule({
    lockMonths: monthsOf(lock, 12),
    noticeDays: rest?.find(pattern`najneskor (${COUNT}) (?:kalendarnych )?dni pred`)?.count(),
    renews: rest?.has(/sadzba plati dalsich/) ? true : undefined,
    liftedByNewBreaker: rest?.has(/objektiviz/) ? true : undefined,
  });
}

function readRateEntries(text: Span, book: RateBook): Fields<ChangeRules>['rateEntries'] {
  const entries = text
    .findAll(pattern`na sadzbu ([cx]\d[\w-]*).{0,50}? je mozna (${COUNT}?)krat pocas kalendarneho roka`)
    .flatMap((hit) => {
      const rate = book.byCode(hit.group(1))?.code;
      const asked = text.find(pattern`o tarifu typu ${hit.group(1)}.{0,160}? najneskor do (\d+)\. kalendarneho dna`);
      const askByDay = asked?.count() ?? missing(hit.line);
      return rate ? [hit.rule({ rate, timesPerYear: hit.count(2) ?? missing(hit.line), askByDay })] : [];
    });
  return entries.length > 0 ? entries : undefined;
}

function readNnRk(text: Span): Fields<ChangeRules>['nnRk'] {
  const hit = text.find(
    pattern`znizenie (?:hodnoty )?(?:m?rk|rezervovanej kapacity) (?:je mozne najskor )?po uplynuti (${COUNT}) mesiacov od \w+ (zmeny|znizenia)`,
  );
  return hit?.rule({
    lockMonths: monthsOf(hit, 12),
    since: hit.group(2) === 'zmeny' ? 'last-change' : 'last-decrease',
    locksAgreedRaise: text.has(/o zmenu rk v intervale.{0,60}? po uplynuti/) ? true : undefined,
  });
}

function readBreakerChange(text: Span): Fields<ChangeRules>['breaker'] {
  const any = text.find(
    /zmena menovitej prudovej hodnoty hlavneho.{0,60}? podmienena uzatvorenim novej|znizenie hodnoty mrk.{0,100}? iba uzavretim novej/,
  );
  const restore = text.find(pattern`pridelenie po\w+nej.{0,130}? do (${COUNT}) (mesiacov|rokov) od`);
  return (any ?? text.find(/pri zvyseni mrk.{0,40}? ziadost o pripojenie/))?.rule({
    newConnectionContract: any ? 'any-change' : 'increase',
    inspectionReport: text.has(/o vymene isti/),
    freeRestoreMonths: restore?.take(1, (word) => {
      const count = toCount(word);
      return count && count * (restore.group(2) === 'rokov' ? 12 : 1);
    }),
  });
}

function readRkTerms(text: Span): Fields<ChangeRules>['rkTerms'] {
  const leave = (type: string): Hit | undefined =>
    text.find(pattern`\b${type}mesacnej rk na .{0,70}? po uplynuti (${COUNT}) mesiac`);
  const [year, quarter, month] = [leave('dvanast'), leave('troj'), leave('')];
  if (!year) return undefined;
  const toYear = text.find(pattern`na dvanastmesacnu rk je mozna (${COUNT}?)krat`);
  const term = (
    months: number,
    hit: Hit | undefined,
    usual: number,
  ): Fields<{ months: number; leaveAfter: number; leaveEvery: number }> => ({
    months,
    leaveAfter: monthsOf(hit, usual),
    leaveEvery: hit?.has(/vzdy az/) ? months : 1,
  });
  return (text.find(/zmena rk pre vvn a vn/) ?? year).rule({
    reading: reading('raiseKeepsTerm'),
    terms: { '12m': term(12, year, 3), '3m': term(3, quarter, 3), '1m': term(1, month, 1) },
    changesTo12mPerYear: monthsOf(toYear, 1),
  });
}

export function readChangeRules(text: Span, book: RateBook): Fields<ChangeRules> {
  return {
    rate: readRateChange(text),
    rateEntries: readRateEntries(text, book),
    nnRk: readNnRk(text),
    breaker: readBreakerChange(text),
    rkTerms: book.rates.some(({ capacity }) => capacity === 'rk-terms') ? readRkTerms(text) : undefined,
    rkNotice: text.find(/o zmenu.{0,260}? najneskor do posledneho kalendarneho dna daneho mesiaca/)?.rule({}),
  };
}
