import type { Decision } from '@/lib/tariff/decision';
import type { Family } from '@/lib/tariff/vocabulary';
import { Marked, missing, type Fields } from './marked';
import { DATE, toDay } from './numbers';
import { fold } from './source';
import { pattern, type Hit, type Span } from './span';

type Identity = 'number' | 'operator' | 'family' | 'issuedOn' | 'validFrom' | 'validTo' | 'fromDelivery';
export type Heading = Fields<Pick<Decision, Identity | 'amends' | 'cancels'>> & {
  number: Marked<string>;
  family?: Marked<Family>;
  validFrom: Marked<string>;
};

const DECISION_NUMBER = /\b(\d{4} ?\/ ?\d{4} ?\/ ?e(?:-[a-z]{1,4})?)\b/;
/** Decisions space out their verbs: "r o z h o d o l". */
const spaced = (word: string): string => String.raw`\b${[...word].join(' ?')}\b`;

const takeNumber = (hit: Hit | undefined): Marked<string> | undefined =>
  hit?.take(1, (text) => text.replaceAll(' ', '').toUpperCase());

function numbersIn(spans: Span[]): Marked<string>[] {
  const found = spans.flatMap((span) => span.findAll(DECISION_NUMBER)).flatMap((hit) => takeNumber(hit) ?? []);
  return found.filter(({ value }, index) => found.findIndex((other) => other.value === value) === index);
}

const LEGAL_FORM = /(?:s\. ?r\. ?o|a\. ?s|k\. ?s|v\. ?o\. ?s|s\. ?p|n\. ?o|\bs r\. ?o)\.?$|\b(?:druzstvo|podnik|se)$/;

function readOperator(operative: Span): Heading['operator'] {
  const hit = operative.find(
    /(?:regulovan\w+ subjekt\w*|prevadzkovatela (?:miestnej )?distribucnej sustavy):? ((?:(?!subjekt|prevadzkovatel).){3,240}?),? \(?[il1]{1,2}c[o0]:? ?((?:\d ?){7}\d)/,
  );
  if (!hit) return { name: missing(), ico: missing(), address: missing() };
  const parts = hit
    .printed()
    .replace(/\s+/g, ' ')
    .replace(/,? so sídlom:?/, ',')
    .split(', ');
  const town = parts.findIndex((part) => /^\d{3} ?\d{2} /.test(part));
  const nameEnds = parts.findLastIndex((part) => LEGAL_FORM.test(fold(part))) + 1 || Math.max(1, town - 1);
  const line = hit.source.lineAt(hit.offsetOf(1));
  const accents = operative.source.printed.match(/[čšžľť]/g)?.length ?? 0;
  const text = (words: string[]): Marked<string> =>
    words.length === 0
      ? missing(line)
      : new Marked(words.join(', '), line, accents < operative.text.length / 500 ? 'scan' : undefined);
  return {
    name: text(parts.slice(0, nameEnds)),
    ico: hit.decimal(2),
    address: text(parts.slice(nameEnds)),
  };
}

const END_OF_PERIOD = String.raw`konca \S{1,12} regulacneho obdobia`;

function readValidity(
  verdict: Span,
  whole: Span,
  issuedOn: Marked<string>,
): Pick<Heading, 'validFrom' | 'validTo' | 'fromDelivery'> {
  const span = verdict.find(
    pattern`\bod(?:o dna)? (?:(${DATE})|o? ?d\w{2,3} dorucenia|dorucenia)(?: tohto)?(?: rozhodnutia)?,? (?:az )?do (?:(${DATE})|(${END_OF_PERIOD}))`,
  );
  if (!span) {
    const year = verdict.find(/\bna rok (\d{4})\b/);
    return {
      validFrom: year?.take(1, (text) => `${text}-01-01`) ?? missing(verdict.line),
      validTo: year?.take(1, (text) => `${text}-12-31`) ?? missing(verdict.line),
    };
  }
  const periodEnd = whole.find(pattern`${END_OF_PERIOD},? \(?(?:t\. ?j\. )?do (${DATE})`);
  const end = span.take(2, toDay) ?? periodEnd?.take(1, toDay) ?? missing(span.line);
  const fromReasons = end.value && !span.group(2) && periodEnd && periodEnd.from >= whole.source.reasonsAt();
  const validTo = fromReasons ? end.flagged('reasons') : end;
  if (span.group(1)) return { validFrom: span.take(1, toDay) ?? missing(span.line), validTo };
  return { validFrom: issuedOn, validTo, fromDelivery: new Marked(true, span.line) };
}

/** The regional operator that the text names, else the wording that each family's decisions share. */
const FAMILY_SIGNS: [RegExp, Family][] = [
  [/zapadoslovensk/, 'ZSD'],
  [/stredoslovensk/, 'SSD'],
  [/vychodoslovensk/, 'VSD'],
  [/zlozk\w+ tarify za pracu/, 'ZSD'],
  [/distribucne straty|adapt [nv]n|\bcp1\b/, 'VSD'],
  [/(?:jedno|dvoj)pasmov|platb\w+ za prikon/, 'SSD'],
];

function readFamily(whole: Span): Marked<Family> | undefined {
  for (const [sign, family] of FAMILY_SIGNS) {
    const hit = whole.find(sign);
    if (hit) return new Marked(family, hit.line);
  }
  return undefined;
}

export function readHeading(operative: Span, whole: Span): Heading {
  const decided = operative.find(pattern`${spaced('rozhodol')}`);
  const top = operative.span(0, decided?.from ?? Math.min(operative.to, 1500));
  const verdict = decided?.after(2000) ?? top;
  const issuedOn = top.find(pattern`bratislav[ae],? (?:dna )?(${DATE})`)?.take(1, toDay) ?? missing();
  const amended = verdict.find(pattern`${spaced('meni')} (?:cenove )?rozhodnutie`)?.after(600);
  const cancelled = operative
    .findAll(pattern`${spaced('zrusuje')}`)
    .map((hit) => (hit.after(50).has(DECISION_NUMBER) ? hit.after(250).until(/[a-z]{4}\. /) : hit.around(200, 0)));
  return {
    number: takeNumber(top.until(/rozhodnutia c/).find(DECISION_NUMBER)) ?? missing(),
    operator: readOperator(operative),
    family: readFamily(whole),
    issuedOn,
    ...readValidity(verdict, whole, issuedOn),
    amends: numbersIn(amended ? [amended.until(/na obdobie|s ucinnostou|takto/)] : []),
    cancels: numbersIn(cancelled),
  };
}
