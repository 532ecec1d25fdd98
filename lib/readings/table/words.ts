import type { Role } from '../options';

// What headers, labels and statuses mean in Slovak, Czech and English. Every pattern is for folded text.

/** Lower case, without accents, and with spaces between words. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .replace(/[−–—]/g, '-')
    .trim();
}

export interface Unit {
  /** As it is usually written. */
  name: string;
  /** In kW or kWh. */
  scale: number;
  energy: boolean;
  reactive: boolean;
}

const UNIT =
  /(?:(k)(?:ilo)?|(?<![a-z])(?:(k)[ .-]|(m)(?:ega| )?|))(w|va ?r)(?:atts?)?([ /.·*-]?h(?:od[a-z]*|ours?|r)?)?(?![a-z])/g;

export function unitsIn(text: string): Unit[] {
  const units = [...fold(text).matchAll(UNIT)].map(([, joined, kilo = joined, mega, base, hours]) => ({
    name: (kilo ?? mega?.toUpperCase() ?? '') + (base === 'w' ? 'W' : 'VAr') + (hours ? 'h' : ''),
    scale: kilo ? 1 : mega ? 1000 : 0.001,
    energy: Boolean(hours),
    reactive: base !== 'w',
  }));
  return units.filter((unit, index) => units.findIndex(({ name }) => name === unit.name) === index);
}

/** The unit that a text names, unless it names several. */
export function unitIn(text: string): Unit | undefined {
  // Beside another unit, W is the symbol for energy or the name of a phase.
  const units = unitsIn(text).filter(({ name }, _, all) => name !== 'W' || all.length === 1);
  return units.length === 1 ? units[0] : undefined;
}

export function isOnlyUnit(text: string): boolean {
  return unitIn(text) !== undefined && !/[a-z\d]/.test(fold(text).replace(UNIT, ''));
}

export const STATUS = /status|kvalit|qualit|priznak|\bflag|platnost|validit|stav (hodnot|dat|mer)/;
export const TOTALS =
  /\b(spolu|celkom|celkem|celkov|sucet|soucet|suma?\b|total|priemer|prumer|average|mean\b|m(ax|in)(imum)?\b)|[σ∑]/;
export const NO_VALUE =
  /^([-?.x*]+|#?n\/?a!?|nan|null|none)$|nezna|nename|nemer|chyb[aiy]|nedostup|nie je|neni|missing|no data/;
export const UNMEASURED =
  /^#?n\/?a$|neznam|nename|nemer|neplat|chyb[aiy]|nedostup|bez (mer|dat|hodnot)|missing|invalid|unknown|not (meas|avail|valid)|no (data|meas|value)|unmeas|unavail/;
export const SUBSTITUTE = /nahrad|odhad|dopocit|doplnen|estimat|substitut|interpol/;
export const TIME_WORD =
  /datum|date|\bden\b|\bday\b|\bcas\b|time|stamp|obdobi|period|interval|mesiac|mesic|month|hodin|hour/;
export const MONTH_WORD = /mesiac|mesic|month/;
export const DAY_WORD = /^(den|day)$/;
export const PAPERWORK_WORD = /vystav|splatn|faktur|invoice|\bdue\b|issued|vytvor|created|export/;
export const YEAR_WORD = /^(rok|year)$/;
export const ORDINAL_WORD = /period|interval|hodin|hour|time|\b(cas|h|qh|slot|poradie|poradi)\b|quarter/;
export const UTC_WORD = /\b(utc|gmt)\b(?! ?[+-] ?0?[1-9])/;
export const STANDARD_WORD = /\b(utc|gmt) ?\+ ?0?1\b/;
export const RATIO_WORD = /(?:koeficient|coefficient|prevod|\bratio|nasobitel|konstanta|multiplier)/;
export const POWER_WORD = /vykon|prikon|power|demand/;
export const UNIT_LABEL = /jednotk|\bunits?\b|^mj\b/;
export const CHANNEL_LABEL =
  /typ profil|velicin|kanal|channel|obis|regist|\bsmer\b|direction|^(typ|type|profil|profile)\b/;

export function stampIn(header: string): 'start' | 'end' | undefined {
  const text = fold(header);
  const start = /\b(od|from)\b|start|begin|zaciat|zacat|pocat|pociat/.test(text);
  const end = /\b(do|to|until|end|ends|ending)\b|end(time|date)|(val|iod)end|koniec|konec|konc/.test(text);
  return start === end ? undefined : start ? 'start' : 'end';
}

export interface Meaning {
  /** `other` is something that is no reading of ours; absent, the header does not tell. */
  role?: Role | 'other';
  /** The role is named, not only implied by the unit. */
  named?: boolean;
  unit?: Unit;
  /** The header speaks of a meter's register, which counts on from reading to reading. */
  register?: boolean;
}

const OBIS = /(?:^|[^\d.])(\d{1,2})\.(\d{1,2})\.(\d)(?![\d.])/;
/** IEC 62056-61, value group C. Quadrants I and IV are the reactive energy of a point that takes active energy. */
const OBIS_ROLES: Record<string, Role> = {
  1: 'offtake',
  2: 'supply',
  3: 'inductive',
  4: 'capacitive',
  5: 'inductive',
  8: 'capacitive',
};

function obisMeaning(text: string): Meaning | undefined {
  const [, quantity = '', kind, tariff] = OBIS.exec(text)?.map((group) => String(Number(group))) ?? [];
  if (!kind) return undefined;
  const role = OBIS_ROLES[quantity];
  const energy = ['8', '9', '29'].includes(kind);
  if (!role || !(energy || ['4', '5', '6', '7'].includes(kind))) return { role: 'other' };
  const unit = unitIn(text) ?? unitIn(`k${role === 'offtake' || role === 'supply' ? 'W' : 'VAr'}${energy ? 'h' : ''}`);
  const part =
    kind === '6' ? (tariff === '0' ? 'peak' : 'other') : tariff === '1' ? 'vt' : tariff === '2' ? 'nt' : 'other';
  const whole = kind !== '6' && tariff === '0';
  return { role: whole ? role : role === 'offtake' ? part : 'other', named: true, unit, register: kind === '8' };
}

/** OKTE's series for shared energy and for the offtake corrected by it are parts of PS15, not more of it. */
const OTHER =
  /\b(cp[sm]15|sha15)\b|ucinn?ik|power factor|\bcos|\btg\b|\btan\b|co2|cena|price|cost|naklad|eur|€|czk|\bkc\b|napati|napeti|voltage|teplot|temperat|kvah?\b|zdanliv|apparent|%|\b(m?rk)\b|rezerv|reserved|[[(][av][\])]|koef|coeff|nasobit|multipl|prevod|\bratio|konstant/;
const REACTIVE = /jalov|reactive|indukt|induct|kapacitn|capacitive|(^|[^a-z])(r[ic]|q[ilc]?|r)([^a-z]|$)/;
const CAPACITIVE = /kapacit|\bkap\b|capacit|leading|(^|[^a-z])[rq]c([^a-z]|$)/;
const INDUCTIVE = /indukt|induct|\bind\b|lagging|(^|[^a-z])(ri|q[il])([^a-z]|$)/;
const OUTWARD =
  /dodavk|dodan[aey] do|export|supply|pretok|prebyt|feed|fed\b|inject|\bpm15\b|(^|[ ([])(-[apqr]|[apqr]-)([^a-z]|$)/;
const PRODUCED = /vyrob|generat|produc|solar|\b(fve|pv)\b/;
const INWARD =
  /odber|odobr|odebr|spotreb|consum|usage|import|offtake|\bload\b|demand|\bps15\b|(^|[ ([])(\+[ap]|[ap]\+)([^a-z]|$)/;
const ACTIVE = /cinn|active|vykon|prikon|power|energ|praca|prace/;
const REGISTER = /\bstav\b|odpoc|odecet|regist|ciselnik|cumul|kumul|counter|meter reading|pocitadl/;

function roleIn(text: string, unit: Unit | undefined): Meaning['role'] {
  if (OTHER.test(text)) return 'other';
  if (unit ? unit.reactive : REACTIVE.test(text))
    return CAPACITIVE.test(text) || (OUTWARD.test(text) && !INDUCTIVE.test(text)) ? 'capacitive' : 'inductive';
  if (OUTWARD.test(text) || PRODUCED.test(text))
    return INWARD.test(text) ? undefined : OUTWARD.test(text) ? 'supply' : 'other';
  if (!unit?.energy && /\bmax|peak|spick/.test(text)) return 'peak';
  const [vt, nt] = [
    /\bvt\b|vysok\w+ tarif|high tariff|\bt1\b/.test(text),
    /\bnt\b|nizk\w+ tarif|low tariff|\bt2\b/.test(text),
  ];
  if (vt !== nt) return vt ? 'vt' : 'nt';
  return INWARD.test(text) || (vt && nt) ? 'offtake' : undefined;
}

export function meaningOf(header: string): Meaning {
  const text = fold(header);
  const obis = obisMeaning(text);
  if (obis) return obis;
  const unit = unitIn(text);
  const role = roleIn(text, unit);
  const register = REGISTER.test(text);
  if (role) return { role, named: true, unit, register };
  return { role: unit || ACTIVE.test(text) ? 'offtake' : undefined, unit, register };
}

const MONTHS = [
  /^(jan|led(en|na)$)/,
  /^(feb|unora?$)/,
  /^(mar(ec|ca|ch)?$|brez)/,
  /^(apr|dub(en|na)$)/,
  /^(ma[jy]a?$|kvet)/,
  /^(jun|cerv(en|na)$)/,
  /^(jul|cerven(ec|ce)$)/,
  /^(aug|srp)/,
  /^(sep|zari$)/,
  /^(o[kc]t|rij)/,
  /^(nov($|emb)|listopad)/,
  /^dec/,
];

/** 1 to 12, or 0 for a word that is no month. */
export function monthNamed(word: string): number {
  return MONTHS.findIndex((pattern) => pattern.test(word)) + 1;
}

/** By its shape alone: portals and test messages carry codes whose check character is wrong. */
export function eicIn(text: string): string | undefined {
  return /(?<![\w-])\d\dZ[A-Z\d-]{12}[A-Z\d](?![A-Z\d-])/i.exec(text)?.[0].toUpperCase();
}
