import { dec } from '@/lib/core/decimal';
import type { Flag, Marks } from '@/lib/tariff/draft';
import { emptyRate, FORM_LEVIES, MOST_RATES, pricesAsked, RATE_PRICES, SURCHARGES } from '@/lib/tariff/short-form/form';
import type { FormLevy, LevyBand, RatePrice, ShortForm, ShortRate } from '@/lib/tariff/short-form/form';
import { rescaled, switchOf, type Figure, type UnitField } from '@/lib/tariff/short-form/units';
import { meaningOf, usualCode } from '@/lib/tariff/short-form/usual';
import type { Voltage } from '@/lib/tariff/vocabulary';
import type { Finding } from './findings';

/** A form as it is being filled: `marks` are by its own paths, and `taken` are the findings that are in it. */
export interface Filling {
  form: ShortForm;
  marks: Marks;
  taken: Set<Finding>;
}

const isSame = (a: Finding, b: Finding): boolean => a.unit === b.unit && dec(a.value).eq(b.value);

/** The finding that all agree with. One in the other unit may say the same. Of two prices for one thing, neither is guessed. */
function agreed(findings: Finding[]): Finding | undefined {
  const small = ({ value, unit }: Finding): string =>
    dec(value)
      .div(unit?.startsWith('M') ? 1000 : 1)
      .toFixed();
  return new Set(findings.map(small)).size === 1 ? findings[0] : undefined;
}

/** Each switch of the form takes the unit of its first figure. */
function setUnits(form: ShortForm, findings: Finding[]): void {
  for (const { meaning, unit } of findings.toReversed()) {
    const field = meaning === 'power' ? 'powerUnit' : meaning && meaning !== 'breakerBand' && switchOf(meaning);
    if (field && unit) Object.assign(form, { [field]: unit });
  }
}

function take(filling: Filling, path: string, figure: Figure, findings: Finding[], flag?: Flag): string {
  const found = agreed(findings);
  if (!found) return '';
  for (const finding of findings) filling.taken.add(finding);
  const field: UnitField | undefined = switchOf(figure);
  const wanted = field ? filling.form[field] : figure === 'perKw' ? 'kW' : found.unit;
  const { value, line } = findings.find(({ unit }) => unit === wanted) ?? found;
  const differs = findings.every(({ unit }) => unit !== wanted);
  const why = differs ? 'rescaled' : found.unitAssumed ? 'unit' : flag;
  filling.marks[path] = { line, ...(why && { flag: why }) };
  return differs ? rescaled(value, wanted?.startsWith('M') ? 'larger' : 'smaller') : value;
}

const PURPOSES: [RegExp, ShortRate['use']][] = [
  [/nemeran/, 'unmetered'],
  [/osvetlen/, 'public-lighting'],
  [/tepeln\w+ cerpad/, 'heat-pump'],
  [/priamo.?vyhrev/, 'direct-heating'],
  [/docasn|kratkodob/, 'temporary'],
  [/nabijac/, 'charging-station'],
  [/ulozisk/, 'storage'],
  [/sezon/, 'seasonal'],
];

const isOfRate = ({ meaning }: Finding): boolean => meaning === 'power' || RATE_PRICES.some((name) => name === meaning);

function listRates({ form, marks }: Filling, findings: Finding[]): ShortRate[] {
  const rates = new Map<string, ShortRate>();
  const add = (code: string, voltage: Voltage, line: number, flag?: Flag): ShortRate => {
    const rate = { ...emptyRate(voltage), ...meaningOf(code, form.validFrom), code };
    marks[`rates.${rates.size}.code`] = { line, ...(flag && { flag }) };
    rates.set(code, rate);
    return rate;
  };
  for (const { scope, title, line, meaning } of findings)
    for (const code of scope.codes) {
      // Losses may be stated for a range of rates, of which the list has only some.
      if (rates.has(code) || rates.size >= MOST_RATES || (meaning === 'losses' && scope.codes.length > 1)) continue;
      const rate = add(code, code.startsWith('C') ? 'NN' : (scope.voltage ?? 'VN'), line);
      const own = scope.codes.length === 1 ? title : '';
      rate.use = PURPOSES.find(([sign]) => sign.test(own))?.[1] ?? rate.use;
      rate.ntHours = /\b(\d{1,2}) ?(?:h\b|hod)/.exec(own)?.[1] ?? rate.ntHours;
    }
  // A list that names no rate has one for each voltage level.
  const unnamed = findings.filter(({ scope, meaning }) => scope.codes.length === 0 && meaning === 'energy');
  const hasTerms = findings.some(({ meaning }) => meaning?.startsWith('rk'));
  for (const { scope, line } of unnamed) {
    const voltage = scope.voltage ?? (hasTerms ? 'VN' : 'NN');
    const exists = [...rates.values()].some((rate) => !scope.voltage || rate.voltage === voltage);
    if (!exists) add(usualCode(form.family, voltage), voltage, line, 'assumed');
  }
  return [...rates.values()];
}

function fieldOf({ meaning }: Finding, { voltage }: ShortRate): RatePrice | undefined {
  if (meaning === 'power' || meaning === 'rk12m' || meaning === 'rk3m' || meaning === 'rk1m')
    return voltage === 'NN' ? 'perKw' : meaning === 'power' ? 'rk12m' : meaning;
  return RATE_PRICES.find((name) => name === meaning);
}

/** A rate's own prices, else those for its voltage level, else those for all. Only losses are shared as a matter of course. */
function findingsFor(rate: ShortRate, rates: ShortRate[], field: RatePrice, findings: Finding[]): [Finding[], Flag?] {
  const all = findings.filter((finding) => fieldOf(finding, rate) === field);
  const own = all.filter(({ scope }) => scope.codes.includes(rate.code));
  if (own.length > 0) return [own];
  const peers = rates.filter(({ voltage }) => voltage === rate.voltage);
  const isOnlyLevel = peers.length === rates.length;
  const general = all.filter(
    ({ scope }) => scope.codes.length === 0 && (scope.voltage ? scope.voltage === rate.voltage : isOnlyLevel),
  );
  if (general.length > 0) return [field === 'losses' || peers.length === 1 ? general : []];
  // One line of losses after the last rate's prices is for them all.
  const [only, ...others] = all.filter(({ scope }) => peers.some(({ code }) => scope.codes.includes(code)));
  const isAfterAll = only?.bySection && others.length === 0 && only.scope.codes.includes(peers.at(-1)?.code ?? '');
  return field === 'losses' && only && isAfterAll ? [[only], 'position'] : [[]];
}

const THREE_PHASES = /(?:troj|\b3\W{0,2})f(?:az|\b)|three.phase/;
const EACH_PHASE = /(?:jedno|\b1\W{0,2})f(?:az|\b)|\b(?:a|na|kazdu) fazu|\/faz|per phase/;

/** Whether the price of an ampere is for each phase or for all three, as far as the list shows it. */
function ampsOf({ perAmp, perKw }: ShortRate, words: string, text: string): ShortRate['ampsOf'] {
  if (EACH_PHASE.test(words) !== THREE_PHASES.test(words))
    return EACH_PHASE.test(words) ? 'each-phase' : 'three-phases';
  if (/plat\w+ pre (?:troj|3\W{0,2})faz|jedn\w+ tretin/.test(text)) return 'three-phases';
  if (
    /trojnasob|nasob\w* .{0,30}(?:tromi|troma|\b3\b|poct\w+ faz)|\b(?:a|na|kazdu) fazu|\/faz|(?:jedno|1\W{0,2})fazoveho/.test(
      text,
    )
  )
    return 'each-phase';
  // An ampere carries about 0.22 kW in one phase, and 0.66 kW in three.
  const kw = perKw && !dec(perKw).isZero() ? dec(perAmp).div(perKw) : undefined;
  return kw?.gt('0.2') && kw.lt('0.25') ? 'each-phase' : kw?.gt('0.6') && kw.lt('0.72') ? 'three-phases' : '';
}

/** Of a price for one phase and one for three, the second holds for a shop's breaker whatever the first is. */
function onePhasing(findings: Finding[], taken: Set<Finding>): Finding[] {
  const three = findings.filter(({ words }) => THREE_PHASES.test(words) && !EACH_PHASE.test(words));
  const single = findings.filter((finding) => !three.includes(finding));
  const [a, b] = [agreed(single), agreed(three)];
  if (!a || !b) return findings;
  if (!isSame({ ...a, value: dec(a.value).times(3).toFixed() }, b)) return three;
  for (const finding of three) taken.add(finding);
  return single;
}

function fillRate(filling: Filling, index: number, findings: Finding[], text: string): void {
  const { form, marks, taken } = filling;
  const rate = form.rates[index] as ShortRate;
  const at = (field: string): string => `rates.${index}.${field}`;
  const [nt] = findingsFor(rate, form.rates, 'nt', findings);
  // Some lists repeat a single band's price under NT.
  const [vt] = findingsFor(rate, form.rates, 'energy', findings);
  const repeats = !rate.ntHours && nt.every((low) => vt.some((high) => isSame(low, high)));
  if (repeats) for (const finding of nt) taken.add(finding);
  else if (!rate.ntHours) {
    rate.ntHours = /\bnt\b\D{0,20}(\d{1,2}) ?(?:h\b|hod)/.exec(text)?.[1] ?? '8';
    marks[at('ntHours')] = { flag: 'assumed' };
  }
  let words = '';
  for (const field of pricesAsked(rate)) {
    const [all, flag] = findingsFor(rate, form.rates, field, findings);
    const found = field === 'perAmp' ? onePhasing(all, taken) : all;
    const typeUnknown = field === 'rk12m' && rate.use !== 'seasonal' && found[0]?.meaning === 'power';
    rate[field] = take(filling, at(field), field, found, typeUnknown ? 'position' : flag);
    if (field === 'perAmp') words = found[0]?.words ?? '';
  }
  if (!rate.perAmp) return;
  rate.ampsOf = ampsOf(rate, words, text);
  if (!rate.ampsOf) marks[at('ampsOf')] = { flag: 'assumed' };
}

/** The limits of TPS in 465/2022 § 5, for bands that a list only numbers. */
const USUAL_LIMITS_MWH = ['1000', '100000'];

function bandOf({ words }: Finding): { order?: number; upToMwh?: string } {
  const number = /(?:pasm\w+|skupin\w+|\bt[sp]s) ?(?:c\. ?)?([1-3])\b|\b([1-3])\. ?(?:pasm|skupin)/.exec(words);
  const limit = /\bdo (\d+(?: \d{3})*) ?([mg])wh/.exec(words);
  const upToMwh = limit
    ? dec(limit[1]?.replaceAll(' ', '') ?? 0)
        .times(limit[2] === 'g' ? 1000 : 1)
        .toFixed()
    : undefined;
  return { order: number ? Number(number[1] ?? number[2]) : undefined, upToMwh };
}

function fillLevy(filling: Filling, levy: FormLevy, findings: Finding[]): void {
  const { form, marks } = filling;
  const bands = findings.map(bandOf);
  const isBanded =
    findings.length > 1 &&
    findings.length <= 3 &&
    bands.every(({ order, upToMwh }, index) =>
      order ? order === index + 1 : upToMwh || (index > 0 && index === bands.length - 1),
    );
  if (!isBanded) {
    form[levy] = take(filling, levy, levy, findings);
    return;
  }
  const rows = findings.map((finding, index): LevyBand => {
    const path = `levyBands.${levy}.${index}`;
    const printed = bands[index]?.upToMwh;
    const isOpen = !printed && (index === 2 || (index === bands.length - 1 && /\bnad \d/.test(finding.words)));
    if (!printed && !isOpen) marks[`${path}.upToMwh`] = { flag: 'assumed' };
    const upToMwh = isOpen ? '' : (printed ?? USUAL_LIMITS_MWH[index] ?? '');
    return { upToMwh, value: take(filling, `${path}.value`, levy, [finding]) };
  });
  form.levyBands[levy] = rows.at(-1)?.upToMwh ? [...rows, { upToMwh: '', value: '' }] : rows;
}

/** Puts each finding into its field. `text` is the whole list, folded. */
export function fillForm(filling: Filling, all: Finding[], text: string): void {
  const { form } = filling;
  const findings = all.filter(({ scope, meaning }) => !scope.households || (meaning && meaning in FORM_LEVIES));
  setUnits(form, findings);
  const ofRates = findings.filter(isOfRate);
  form.rates = listRates(filling, ofRates);
  for (const index of form.rates.keys()) fillRate(filling, index, ofRates, text);
  const meaning = (name: Figure): Finding[] => findings.filter((finding) => finding.meaning === name);
  for (const name of SURCHARGES) {
    // "Five times the tariff of 1.97 €/kW" prints a figure that is not yet the price.
    form[name] = take(
      filling,
      name,
      name,
      meaning(name).filter(({ words }) => !/nasob/.test(words)),
    );
  }
  for (const levy of Object.keys(FORM_LEVIES) as FormLevy[]) fillLevy(filling, levy, meaning(levy));
}
