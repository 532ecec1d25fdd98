import type { Role } from '../options';
import { STATISTIC, unitIn, wordsOf, type Unit } from './words';

// What a header or a row's label says that its numbers are. Every pattern is for folded text.

/** Why numbers are no reading of the point's electricity. */
export type Aside =
  'money' | 'commodity' | 'production' | 'plan' | 'earlier' | 'losses' | 'contract' | 'ratio' | 'quantity';

export interface Meaning {
  /** `other` is something that is no reading of ours; absent, the header does not tell. */
  role?: Role | 'other';
  why?: Aside;
  /** The role is named, not only implied by the unit. */
  named?: boolean;
  unit?: Unit;
  /** The header speaks of a meter's register, which counts on from reading to reading. */
  register?: boolean;
  /** `extra` is a single tariff or a third one, which counts beside VT and NT. */
  tariff?: 'vt' | 'nt' | 'extra';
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
  const [, quantity = '', kind, rate] = OBIS.exec(text)?.map((group) => String(Number(group))) ?? [];
  if (!kind) return undefined;
  const role = OBIS_ROLES[quantity];
  const energy = ['8', '9', '29'].includes(kind);
  if (!role || !(energy || ['4', '5', '6', '7'].includes(kind))) return { role: 'other', why: 'quantity' };
  const unit = unitIn(text) ?? unitIn(`k${role === 'offtake' || role === 'supply' ? 'W' : 'VAr'}${energy ? 'h' : ''}`);
  const tariff = rate === '0' ? undefined : rate === '1' ? 'vt' : rate === '2' ? 'nt' : 'extra';
  const common = { named: true, unit, register: kind === '8', tariff } as const;
  if (kind === '6') return { ...common, role: role === 'offtake' ? 'peak' : 'other' };
  return { ...common, role: role === 'offtake' && (tariff === 'vt' || tariff === 'nt') ? tariff : role };
}

export const ELECTRIC = /elektr|electr|\bel\.|\bel\b|\bee\b|\bstrom(verbrauch|bezug|zahler)?\b/;
export const COMMODITY =
  /\b(plynu?|plynomer\w*|plynov\w+ kot\w+|(gas|wasser|warme)(verbrauch|bezug|zahler)|(fern)?warme|gas|erdgas|zp|s?czt|tepeln\w+ energi\w+|tepl[oa]|heat(?! ?pump)|(?<!ohrev )vod[ay]|vodne|stocne|vodomer\w*|water(?! heat)|par[ay]|steam|naft[ay]|diesel|m3|gj)\b/;
export const PRODUCED = /vyrob|generat|produc|solar|fotovolt|photovolt|\b(fve|fvz|pv|yield)\b|erzeug|termel/;
export const OUTWARD =
  /dodavk|dodan[aeoy] do|export|supply|pretok|prebyt|feed|fed\b|inject|\bdo (siete|site|sustavy|soustavy|ds)\b|to (the )?grid|\b(predaj|prodej|predan\w+|prodan\w+|sold|vykup)\b|einspeis|abgabe|(?<!be)lieferung|betapl|visszatapl|oddan|\bpm15\b|(^|[ ([])(-[apqr]|[apqr]-)([^a-z]|$)/;
export const CONSUMED = /spotreb|consum|usage|\bused\b|verbrauch|fogyaszt|zuzyci/;
export const INWARD = new RegExp(
  `${CONSUMED.source}|odber|odobr|odebr|import|offtake|\\bload\\b|demand|\\bz[oe]? (siete|site|sustavy|soustavy)|from (the )?grid|bezug|vetelez|pobor|\\bps15\\b|(^|[ ([])(\\+[ap]|[ap]\\+)([^a-z]|$)`,
);
export const RATIO =
  /^(?!.*(strat|ztrat|cen[ay]|ucinn|spal|objem|imp\b))(.*(koef|coeff|nasobit|nasobic|multipl|prevod|\bratio|konstanta|wandler|\b(mtp|mtn|ptp)\b))|^(k|konst\.?|nas\.|faktor|factor|constant|ct)$/;
/** A sum from the start of the year or the day, not a meter's own count. */
export const RUNNING = /kumul|cumul|narast|narust|od zac\w+ rok|\bytd\b|year to date|running/;
export const REGISTER =
  /\bstavy?\b|odpoc|odecet|regist|ciselnik|cumul|kumul|counter|meter (read|stat)|pocitadl|zahlerstand/;
export const OPENING =
  /pociat|pocat|\bpoc\.|zaciat|zacat|\bzac\.|\bpredch|predos|minul|\bstary|povodn|puvodn|posledn[yi] (stav|odp|ode)|\b(previous|prev|last read\w*|opening|start|initial|old|od|from)\b|\bk (1\.|prv)/;
export const CLOSING =
  /konec|konc|koniec|\bkon\.|aktual|\bnovy|sucasn|soucasn|\b(closing|end|current|present|new|final|do|to)\b/;

const MONEY = /cena|price|cost|naklad|eur|€|czk|\bkc\b|\busd\b|[$£]|(\bza|\bna|\bper|\/) ?(1 ?)?[km]wh/;
/** These speak of money only where no unit of energy says otherwise. */
const PAYMENT =
  /\b(dph|vat|dan|dane|md|dal)\b|zaloh|platb|poplat|ciastk|castk|uhrad|zaplat|[eo]platok|platek|revenue|trzb|\bfee|charge|silov|sadzba$|sazba$/;
/** OKTE's series for shared energy and for the offtake corrected by it are parts of PS15, not more of it. */
const QUANTITY =
  /\b(cp[sm]15|sha15)\b|ucinn?ik|power factor|\bcos|\btg\b|\btan\b|co2|napati|napeti|voltage|teplot|temperat|°|kvah?\b|zdanliv|apparent|%|[[(][av][\])]|wh ?\/ ?(m2|ks|kg|t|os)\b|merna spotr|\b(pocet|count|days|dni|dnu|index|ico|ucet|doklad)\b(?!.*wh)|^(por\.|p\. ?c\b|c\.$|#|no\.?$)|cislo (fakt|dokl|zml)/;
const CONTRACT =
  /\bm?rk\b|rezerv|reserved|zmluv|smluv|dohodn|[sz]jednan|objednan|contract|vertrag|vereinbart|agreed|instal|istic|jistic|breaker|limit|povolen|dovolen|allowed|prekroc|exceed/;
const MEASURED = /nameran|nameren|skutocn|skutecn|dosiahn|dosazen|measured|actual|gemessen/;
const PLAN =
  /\bplan|rozpoc|budget|forecast|prognoz|predik|predpokl|ocakav|ocekav|expected|target|\bciel|\bnorma\b|\bsoll|odhad|estimate/;
const EARLIER =
  /(minul|predch|predos|vlan|lonsk)\w*\.? ?(rok|obdob|mes)|\b(vlani|loni)\b|(last|previous|prior) (year|month)|\bpy\b|vorjahr/;
const LOSSES = /^(?!.*(vratane|vcetne|incl|\bbez\b|\bs[oe]? [sz]trat))(.*(\bstrat|\bztrat|\bloss|verlust))/;

function asideIn(text: string, unit: Unit | undefined): Aside | undefined {
  if (MONEY.test(text)) return 'money';
  if (QUANTITY.test(text)) return COMMODITY.test(text) ? 'commodity' : 'quantity';
  // "Consumption after the multiplier" and "state (ratio 40)" are readings.
  if (RATIO.test(text) && !unit && !INWARD.test(text) && !REGISTER.test(text)) return 'ratio';
  if (CONTRACT.test(text) && (!MEASURED.test(text) || /prekroc|exceed/.test(text))) return 'contract';
  if (COMMODITY.test(text) && (!ELECTRIC.test(text) || /\b(m3|gj)\b/.test(text))) return 'commodity';
  if (!unit && PAYMENT.test(text) && !tariffIn(text)) return 'money';
  if (PLAN.test(text.replace(/\bplant/, '')) && !MEASURED.test(text)) return 'plan';
  if (EARLIER.test(text) && !REGISTER.test(text)) return 'earlier';
  return LOSSES.test(text) ? 'losses' : undefined;
}

const REACTIVE = /jalov|reactive|indukt|induct|kapacitn|capacitive|(^|[^a-z])(r[ic]|q[ilc]?|r(?!\.))([^a-z]|$)/;
const CAPACITIVE = /kapa[cz]it|\bkap\b|capacit|leading|(^|[^a-z])[rq]c([^a-z]|$)/;
const INDUCTIVE = /indukt|induct|\bind\b|lagging|(^|[^a-z])(ri|q[il])([^a-z]|$)/;
const ACTIVE = /cinn|active|vykon|prikon|power|energ|praca|prace/;
const PEAK = /\bp?max|(?<!off.?)peak|(?<!mimo )spick|najvyss|nejvyss|\bm?rk\b|rezerv/;
const VT =
  /\b(vt|ht|t1)\b|(vysok|drah)\w+ (tarif|sadzb|sazb|pasm|pro?ud)|^(vysok\w+|drah[ye])( \(|$)|hochtarif|high (tariff|rate)|\b(tarif\w*|rate) ?1\b|\bon.?peak/;
const NT =
  /\b(nt|t2)\b|(nizk|lacn|levn)\w+ (tarif|sadzb|sazb|pasm|pro?ud)|^(nizk|lacn|levn)\w+( \(|$)|nied(er|rig)tarif|low (tariff|rate)|\b(tarif\w*|rate) ?2\b|off.?peak|mimo spick|\bnoc(n\w+)?\b|\bnight/;
const EXTRA = /\b(jt|1t|t3|t4)\b|jednotarif|jednopasm|single (tariff|rate)/;

function tariffIn(text: string): Meaning['tariff'] {
  const [vt, nt] = [VT.test(text), NT.test(text)];
  return vt !== nt ? (vt ? 'vt' : 'nt') : !vt && EXTRA.test(text) ? 'extra' : undefined;
}

function roleIn(text: string, unit: Unit | undefined): Meaning['role'] {
  const outward = OUTWARD.test(text);
  if (unit ? unit.reactive : REACTIVE.test(text))
    return CAPACITIVE.test(text) || (outward && !INDUCTIVE.test(text)) ? 'capacitive' : 'inductive';
  if (outward || PRODUCED.test(text)) return INWARD.test(text) ? undefined : outward ? 'supply' : 'other';
  if (!unit?.energy && PEAK.test(text)) return 'peak';
  const tariff = tariffIn(text);
  if (tariff === 'vt' || tariff === 'nt') return tariff;
  return INWARD.test(text) || tariff || VT.test(text) || (unit && /nakup|purchas|bought/.test(text))
    ? 'offtake'
    : undefined;
}

export function meaningOf(header: string): Meaning {
  const text = wordsOf(header);
  const obis = obisMeaning(text);
  if (obis) return obis;
  const unit = unitIn(text);
  const why = asideIn(text, unit);
  const role = why ? 'other' : roleIn(text, unit);
  const common = { unit, register: REGISTER.test(text), tariff: tariffIn(text) };
  if (role) return { ...common, role, named: true, why: role === 'other' ? (why ?? 'production') : undefined };
  return { ...common, role: unit || ACTIVE.test(text) ? 'offtake' : undefined };
}

/** Says that numbers are the electricity actually taken, without naming a direction: "Elektrina", "Skutočnosť". */
export function isLikelyOfftake(text: string): boolean {
  return ELECTRIC.test(text) || /skutocn|skutecn|\bactual|mnozstv|quantity/.test(text);
}

/** Energy that is derived from the offtake or a part of it, so that any other column goes before it. */
export function isSecondary(text: string): boolean {
  return (
    RUNNING.test(text) ||
    /rozdiel|rozdil|differ|varian|odchyl|zmena|uspor|saving|\bz toho\b|of which|(vlastn|priam|prim)\w+ spotr|self.?(use|consum)/.test(
      text,
    )
  );
}

/** A mean or a rate, which in a row of totals is never the total. */
export function isStatistic(text: string): boolean {
  return STATISTIC.test(text.replace(/\d+.?min\b/, ''));
}

/** A header that is only a unit, or a word for energy: unlike "Chladenie (kWh)", it names nothing that could be a part. */
export function isGeneric(text: string): boolean {
  return !/[a-z]{3}/.test(
    text.replace(
      /\b(\w*wh|tis\w*|cinn\w+|active|energ\w+|prac[ae]|hodnota|value|nameran\w+|fakturovan\w+|za|v|in|mesiac|mesic|month\w*|mesacn\w+|spolu|celkom|celkem|total)\b/g,
      '',
    ),
  );
}

export const PER_DAY = /\bdenn[aeiy]\b|\b(za|na|per) (den|day)\b|\/ ?(den|day|d)\b|daily/;

const METER =
  /(cislo|\bc\.|\bid\b|\bev\.|vyr\.|serial|\bno\b|number|\bsn\b).*(elektromer|merac|meradl|meridl|meter|\belm\b)|(elektromer|merac|meradlo|meridlo|meter).*(cislo|\bc\.|\bid\b|serial|\bno\b|number|#)|(vyrobn\w+|vyr\.|seriov\w+) ?(cislo|c\.)|zahler[ -]?(nr|nummer)|^serial|^s\/?n$/;
const POINT = /odbern\w+ (miest|mist)|\b(om|com|eic|ean|pod|mpan)\b|(metering|supply|offtake|delivery) point/;
const NAME =
  /najom|najem|tenant|odberatel|zakaznik|customer|prevadzk|provoz|budov|building|objekt|stredisk|pobock|predajn|prodejn|\b(site|location|firma|company|miesto|misto|nazov|nazev|name|byt|entity id)\b/;

/** Whether a header stands over what tells series apart. A bare "Elektromer" may stand over its states as well. */
export function identityIn(header: string): 'meter' | 'maybeMeter' | 'point' | 'name' | undefined {
  const text = wordsOf(header);
  if (unitIn(text) || REGISTER.test(text) || CONSUMED.test(text)) return undefined;
  if (METER.test(text)) return 'meter';
  if (/^(elektromer|merac|meradlo|meridlo|meter|elm):?$/.test(text)) return 'maybeMeter';
  return POINT.test(text) ? 'point' : NAME.test(text) ? 'name' : undefined;
}
