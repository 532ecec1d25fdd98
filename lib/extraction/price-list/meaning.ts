import type { Figure } from '@/lib/tariff/short-form/units';
import type { Unit } from './amounts';

/** `power` is for a kW of RK, whose field depends on the rate's voltage level. */
export type Meaning = Figure | 'power' | 'breakerBand';

/** The words around an amount, each list from the nearest to the farthest. */
export interface Labels {
  own: string[];
  column: string[];
  row: string[];
  /** The line that opens a list of such amounts. */
  lead: string[];
}

type Signs<Value> = [RegExp, Value][];

function firstSign<Value>(texts: string[], signs: Signs<Value>): Value | undefined {
  for (const text of texts) for (const [sign, value] of signs) if (sign.test(text)) return value;
  return undefined;
}

const LEVIES: Signs<Meaning> = [
  [/systemov\w+ sluzb|\btss\b|system services/, 'tss'],
  [/prevadzkovan\w+ systemu|\btps\b|system operation/, 'tps'],
  [/jadrov|\b[no]jf\b|nuclear/, 'nuclearFund'],
];

/** Prices that a list may print beside the tariff, and that are none of the form's. */
export const FOREIGN =
  /vyrobc|napajac\w+ veden|nadstandard|silov\w+ el|(?<!jalov\w+ |nevyziad\S+ )dodavk\w+ (?:el|sil)|^dodavka\b(?! jal| kap)|cena (?:za )?elektrin|transformac|za pripojenie|spotrebn\w+ dan|odchylk|\b(?:spolu|celkom|celkova|total)\b|induktivn|odber jalov|rozdiel|zmena/;

const LOSSES = /(?<!bez |vratane |vrat\. ?)\bstrat(?!\w{3})|losses/;
const BANDS: Signs<Meaning | 'both'> = [
  [/\bvt\b.*\bnt\b|\bnt\b\W{0,3}(?:\w+ )?\d{1,2} ?h|\d ?h\w*\W{1,3}nt\b/, 'both'],
  [/\bnt\b|nizk\w+ (?:tarif|pasm)|low (?:band|tariff)/, 'nt'],
  [/\b[vj]t\b|vysok\w+ (?:tarif|pasm)|high (?:band|tariff)/, 'energy'],
];
const DISTRIBUTION = /distr|\bprac[aeiu]\b|variabil|\bvar\.|prenos/;

const TERMS: Signs<Meaning> = [
  [/\b12\W{0,3}m|dvanas|(?<!stvrt)rocn|twelve|annual/, 'rk12m'],
  [/\b3\W{0,3}m|trojmes|stvrtroc|kvartal|three-month|quarterly/, 'rk3m'],
  [/\b1\W{0,3}m(?!w)|mesacn(?!\w* (?:platb|tarif|cen|sadzb|poplat))(?!e\b)|one-month/, 'rk1m'],
];
const LIMITS: Signs<Meaning | 'both'> = [
  [/\brk\b.*\bmrk\b|\bmrk\b.*\brk\b/, 'both'],
  [/\bmrk\b|\bmax/, 'mrkOverrun'],
  [/\brk\b|rezerv/, 'rkOverrun'],
];
const OVERRUN = /prekroc|overrun/;

function perEnergy({ own, column, row, lead }: Labels): Meaning | undefined {
  const near = [...own, ...column, ...row];
  const levy = firstSign(near, LEVIES);
  if (levy) return levy;
  const heading = column.find((text) => LOSSES.test(text) || DISTRIBUTION.test(text)) ?? '';
  if ([...own, heading, ...row].some((text) => LOSSES.test(text))) return 'losses';
  const band = firstSign([...own, ...column, ...row.slice(0, 1)], BANDS);
  if (band && band !== 'both') return band;
  if (near.some((text) => DISTRIBUTION.test(text))) return 'energy';
  // Under a lead, only a line that adds no subject of its own is the lead's.
  if ([...own, ...row].some((text) => /(?:tarif|cen|platb|poplat|odvod)\w* (?:za|do|na) (?!1|[mk]wh)/.test(text)))
    return undefined;
  const levies = LEVIES.filter(([sign]) => lead.some((text) => sign.test(text)));
  if (levies.length > 0) return levies.length === 1 ? levies[0]?.[1] : undefined;
  return firstSign(lead, [[LOSSES, 'losses']]);
}

function perPower({ own, column, row, lead }: Labels): Meaning | undefined {
  const near = [...own, ...column, ...row];
  const term = firstSign(near, TERMS);
  if (!near.some((text) => OVERRUN.test(text)) && (term || !lead.some((text) => OVERRUN.test(text))))
    return term ?? 'power';
  const limit = firstSign([...near, ...lead], LIMITS);
  return limit === 'both' ? undefined : limit;
}

/** What an amount in this unit is the price of. */
export function meaningOf(labels: Labels, unit: Unit): Meaning | undefined {
  const near = [...labels.own, ...labels.column, ...labels.row];
  if (near.some((text) => FOREIGN.test(text))) return undefined;
  if (unit === 'kWh' || unit === 'MWh') return perEnergy(labels);
  if (unit === 'kW' || unit === 'MW') return perPower(labels);
  if (unit === 'kVArh' || unit === 'MVArh') return 'reactiveSupply';
  if (unit === 'other' || near.some((text) => OVERRUN.test(text))) return undefined;
  if (near.some((text) => /\b(?:do|nad) [13] ?x ?\d/.test(text))) return 'breakerBand';
  if (unit === 'step') return 'perStep';
  if (unit === 'A') return 'perAmp';
  return near.some((text) =>
    /miest|\bom\b|nemeran|pausal|pevn|stal[ay]|fixn|mesacn\w+ (?:platb|poplat)|^\W*(?:€|eur)\/mes\w*\W*$|\bc9\b|point/.test(
      text,
    ),
  )
    ? 'pointFee'
    : undefined;
}

/** The units that a label's price can be in, for an amount that names none near it. */
export function unitsFor(labels: Labels): Unit[] {
  const has = (sign: RegExp): boolean =>
    [...labels.own, ...labels.column, ...labels.row].some((text) => sign.test(text));
  if (has(/jalov|kapacitnej/)) return ['kVArh', 'MVArh'];
  if (has(OVERRUN) || firstSign([...labels.own, ...labels.column], TERMS)) return ['kW', 'MW'];
  if (has(/istic/)) return ['A'];
  if (has(/vykon|prikon|kapacit|\brk\b|pristup/)) return ['A', 'kW', 'MW'];
  return perEnergy(labels) ? ['kWh', 'MWh'] : [];
}

/** Where each column's name begins in a heading whose cells have run together. */
export const COLUMN_NAMES =
  /(?:tarif\w+|platb\w+|cen\w+) za|za (?=strat|distr|istic|vykon|prikon|odberne)|\b(?:straty|distribucia|vykon|prikon|istic|[vj]t(?:\/[vj]t)?|nt|tss|tps|njf)\b|\b(?:12|3|1)\W{0,3}mes\w+|\b(?:dvanast|troj)?mesacna (?!platb)|\b(?:stvrt)?rocna/g;
