import { msg, type Catalog } from '@/lib/i18n/message';
import { localized } from '@/lib/i18n/say';
import type { Condition } from '@/lib/tariff/condition';
import type { Use } from '@/lib/tariff/vocabulary';
import type { ListedRate } from './listed-rates';
import { missing, type Markable } from './marked';
import { COUNT, MULTIPLE, NUMBER, toMonth } from './numbers';
import { clauseAt } from './outline';
import { pattern, type Hit, type Span } from './span';
import { reading } from './wording';

const USE_WORDS: [RegExp, Use][] = [
  [/verejn\w+ osvetl/, 'public-lighting'],
  [/tepeln\w+ cerpadl/, 'heat-pump'],
  [/priamo ?vyhrevn/, 'direct-heating'],
  [/docasn\w+ odber|kratkodob\w+ odber/, 'temporary'],
  [/nabijac\w+ stanic/, 'charging-station'],
  [/ulozisk/, 'storage'],
];

/** The whole clause that a rate stands in, footnotes under its table included. */
function clauseOf({ span }: ListedRate): Span {
  return span.span(span.from, clauseAt(span.outline, span.from)?.to ?? span.to);
}

export function purposeOf(rate: ListedRate): Use | undefined {
  const named = USE_WORDS.find(([words]) => rate.title.has(words))?.[1];
  const { prices, breakerRows } = rate.sheet;
  const paysCapacity = breakerRows.length > 0 || prices.perAmp || prices.perKw || prices['12m'];
  // A table may say only in a footnote which of its rows is for temporary connections.
  const rowText = rate.span.source.lines[rate.span.line - 1] ?? '';
  const footnoted = /\*/.test(rowText) || / x x /.test(rate.span.text);
  return named ?? (!paysCapacity && footnoted && clauseOf(rate).has(/docasne odbery/) ? 'temporary' : undefined);
}

const COMMON = /spolocne (?:\w+ )?podmienky pre [^:]{0,80}?((?:[cx]\d[\w-]*(?:, | a )?)+)/;

/** The rate's own text, and the conditions that it shares with others. */
function textsOf({ code, span }: ListedRate, all: ListedRate[], operative: Span): Span[] {
  const common = operative
    .findAll(COMMON)
    .filter((hit) =>
      hit
        .group()
        .split(/, | a /)
        .includes(code.toLowerCase()),
    )
    .map((hit) => {
      const next = all.find((rate) => rate.span.from > hit.from)?.span.from ?? operative.to;
      return hit.span(hit.to, Math.min(next, hit.to + 2000)).until(COMMON);
    });
  return [span.until(COMMON), ...common];
}

type Duty = keyof Catalog['extraction']['duty'];

const DUTIES: [RegExp, Duty][] = [
  [/samostatny elektricky obvod/, 'ownCircuit'],
  [/odbornej prehliadke a odbornej skuske.{0,10} od predmetnych/, 'inspection'],
  [/plne elektrifikovane/, 'allElectric'],
];

/** Some shared conditions are for one of the rates only. */
function isFor(code: string, hit: Hit): boolean {
  const named = /pri sadzbe (\S+) (?:\w+ ){0,3}$/.exec(hit.source.before(hit.from, 50))?.[1];
  return !named || named === code.toLowerCase();
}

export function readConditions(
  rate: ListedRate,
  metered: boolean,
  all: ListedRate[],
  operative: Span,
): Markable<Condition>[] {
  const { code, span } = rate;
  const texts = textsOf(rate, all, operative);
  const find = (words: RegExp): Hit | undefined =>
    texts.flatMap((text) => text.findAll(words)).find((hit) => isFor(code, hit));
  const duty = (at: Span, key: Duty): Markable<Condition> =>
    at.rule({ kind: 'duty', text: localized(msg(`extraction.duty.${key}`)) });
  const conditions: Markable<Condition>[] = [];

  if (!metered) {
    const limit = clauseOf(rate).find(pattern`celkovy instalovany prikon.{0,200}? (${NUMBER}) ?w\b`);
    const exemptsRailway = limit?.has(/s vynimkou.{0,80}zeleznic/) || undefined;
    return [
      (limit ?? span).rule({ kind: 'unmetered', maxWatts: limit?.decimal() ?? missing(span.line), exemptsRailway }),
    ];
  }

  const use = purposeOf(rate);
  if (use) conditions.push({ kind: 'use', clause: span.clause, use });
  if (use === 'temporary') {
    const limit = clauseOf(rate).find(
      pattern`po dobu (?:max\w*\.? |najviac )?(${COUNT}) (?:kalendarnych )?dni.{0,160}?najviac (${COUNT}?) ?-? ?krat`,
    );
    if (limit)
      conditions.push(
        limit.rule({
          kind: 'duration',
          maxDays: limit.count(1) ?? missing(),
          maxTimesPerYear: limit.count(2) ?? missing(),
        }),
      );
    const yearEnd = operative.find(
      new RegExp(`${code.toLowerCase()}.{0,60}? plati najdlhsie do konca kalendarneho roka`),
    );
    if (yearEnd) conditions.push(duty(yearEnd, 'endsWithYear'));
  }

  const share = find(pattern`(?:podiel|sucet)(?: ${MULTIPLE})? instalovaneho.{0,300}?minimalne (\d+) ?% z celkoveho`);
  if (share)
    conditions.push(
      share.rule({
        kind: 'heating-share',
        minPercent: share.decimal(2),
        heatPumpFactor: share.group(1) ? share.multiple(1) : undefined,
      }),
    );

  const blocking = find(/technicke blokovanie/);
  if (blocking && !find(/samostatny elektricky obvod/)) conditions.push(duty(blocking, 'blocking'));
  for (const [words, key] of DUTIES) {
    const hit = find(words);
    if (hit) conditions.push(duty(hit, key));
  }

  const vt = find(
    pattern`maximalne (\d+) ?% podiel.{0,200}? v (${COUNT}) alebo viacerych mesiacoch v obdobi od \d+\. ?(\w+)\.? do \d+\. ?(\w+)`,
  );
  if (vt)
    conditions.push(
      vt.rule({
        kind: 'vt-share',
        reading: reading('vtShare'),
        maxPercent: vt.decimal(1),
        failingMonths: vt.count(2) ?? missing(vt.line),
        fromMonth: vt.take(3, toMonth) ?? missing(vt.line),
        toMonth: vt.take(4, toMonth) ?? missing(vt.line),
        fallbackRate:
          find(/preradenie.{0,60}? do sadzby ([cx]\d[\w-]*)/)?.take(1, (text) => text.toUpperCase()) ??
          missing(vt.line),
      }),
    );
  return conditions;
}
