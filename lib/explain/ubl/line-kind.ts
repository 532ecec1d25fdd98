import { withoutAccents } from '@/lib/core/text';
import { INVOICE_KINDS, MONTHLY, PER_KWH, type Aside, type InvoiceKind } from '../check/invoice';

export interface Naming {
  name: string;
  description?: string;
  /** The seller's own code. Ours is the kind. */
  id?: string;
  unit: string | null;
}

export interface Recognised {
  kind: InvoiceKind | null;
  aside: Aside | null;
}

/** Sellers shorten words with a full stop and no space, so a name is matched by the beginnings of its words. */
const wordsOf = (text: string): string =>
  withoutAccents(text)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, ' ')
    .replace(/\bbez (\w+ )?strat\b|\b(without|excluding) losses\b/, '');

const OVERRUN = /\bprekr|\boverrun|\bexceed/;
const DISTRIBUTION = /\bdistr|\bprenos|\bvar\w* zloz/;
const CAPACITY =
  /\brezerv|\brez kap|\bm?rk\b|\bistic|\bprikon|\b(pevn|fix)\w* zloz|\bkapacit|\bcapacity|\bbreaker|\bza (vykon|pristup)/;
const SUPPLY =
  /\bsilov|\bdodavk|\bdodan|\bkomodit|\bodchylk|\bcena (za )?el|\bodber el|^elektri|\belectricity supply|\bsupply of|\bplyn/;

/** The first rule whose every pattern is in the name. The narrower come first: most names hold "distribúcia" or "kapacita". */
const RULES: [InvoiceKind | Aside | null, ...RegExp[]][] = [
  ['advance', /\bzaloh(a|y|u|ov\w* (plat|fakt))|\bpreddav|\badvance|\bprepay/],
  [null, /\bzlav|\bdiscount|\bupomien|\burok|\bzaokruhl|\bpripojeni|\bodpojeni/],
  ['excise', /\bspotr\w* dan|\bdan z el|\bexcise/],
  ['nuclear-fund', /\bjadr|\bnjf\b|\bnuclear/],
  ['tss', /\bsyst\w* sluz|\btss\b|\bsystem services/],
  ['tps', /\bprev\w* syst|\btps\b|\bsystem operation/],
  ['mrk-overrun', OVERRUN, /\bmrk\b|\bmax/],
  ['rk-overrun', OVERRUN, CAPACITY],
  ['power-factor', /\bucinn?ik|\bcos\b|\bpower factor/],
  ['reactive-supply', /\bjal|\breactive/, /\bdod|\bkapacit|\bnevyziad|\bsupply/],
  ['power-factor', /\bjal|\bzvysen\w* tarif/],
  ['seasonal-settlement', /\bsezon|\bseasonal/, /\bvyuct|\bdouct|\bsettle/],
  ['utilisation-settlement', /\bvyuzit|\butilisation/, /\bvyuct|\bdouct|\bsettle/],
  ['second-feeder', /\bnapajac|\bnadstandard|\bsecond feeder/],
  ['producer', /\bvyrobc|\bproducer/],
  ['unmetered', /\bnemeran|\bunmetered/],
  [null, /\bstrat/, /\btransform|\btrafo/],
  ['losses', /\bstrat|\blosses/],
];

const isEnergy = (unit: string | null): boolean => unit === 'kWh' || unit === 'MWh';
const isMonthly = (unit: string | null): boolean => ['month', 'day', 'A', 'kW', 'MW'].includes(unit ?? '');

function energyBand(words: string): InvoiceKind {
  const [vt, nt] = [/\bvt\b|\bvysok\w* (tarif|pasm)|\bhigh tariff/, /\bnt\b|\bnizk\w* (tarif|pasm)|\blow tariff/].map(
    (band) => band.test(words),
  );
  return vt === nt ? 'energy' : vt ? 'energy-vt' : 'energy-nt';
}

/** Undefined where the words say nothing. */
function byWords(words: string, unit: string | null): InvoiceKind | Aside | null | undefined {
  const rule = RULES.find(([, ...patterns]) => patterns.every((pattern) => pattern.test(words)));
  if (rule) return rule[0];
  const isDistribution = DISTRIBUTION.test(words);
  // One price for electricity and its distribution together is neither.
  if (SUPPLY.test(words)) return /\bdistr|\bprenos/.test(words) ? null : 'supply';
  if (isEnergy(unit)) return isDistribution ? energyBand(words) : undefined;
  if (CAPACITY.test(words)) return 'capacity';
  if (/\bodb\w* miest|\bper point/.test(words))
    return isDistribution || /^(platba za odberne miesto|payment per point)$/.test(words) ? 'point' : undefined;
  if (isDistribution && isMonthly(unit)) return 'capacity';
  return /\bvar\w* zloz|^distribu(cia|tion)( elektriny)?( (vo?|in)? ?[vn]t)?$/.test(words)
    ? energyBand(words)
    : undefined;
}

/** A line's kind by its name and unit. What is unclear has none, for the user to choose. */
export function recognise({ name, description, id, unit }: Naming): Recognised {
  // An operator may call a line of its own anything.
  if (id?.startsWith('own-')) return { kind: null, aside: 'own' };
  const said = [name, description ?? '']
    .map((text) => byWords(wordsOf(text).trim(), unit))
    .find((each) => each !== undefined);
  const found = said === 'energy' && description && id !== said ? energyBand(wordsOf(description)) : said;
  if (found === 'supply' || found === 'advance') return { kind: null, aside: found };
  const kind = INVOICE_KINDS.find((each) => each === found);
  const isOtherUnit = kind && (isEnergy(unit) ? MONTHLY.includes(kind) : isMonthly(unit) && PER_KWH.includes(kind));
  return { kind: kind && !isOtherUnit ? kind : null, aside: null };
}
