// What headers, labels and statuses mean in Slovak, Czech and English. Every pattern is for folded text.

const EIC = /(?<![\w-])\d\dZ[A-Z\d-]{12}[A-Z\d](?![A-Z\d-])/i;
const EVERY_EIC = new RegExp(EIC, 'gi');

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

/** Folded, and without any EIC: its letters mean nothing, though they may spell "7W", "X40" or "NT". */
export function wordsOf(text: string): string {
  return fold(text).replace(EVERY_EIC, ' ').replace(/ +/g, ' ').trim();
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
  /(?:(k)(?:ilo)?|(?<![a-z])(?:(k)[ .-]|([mg])(?:ega| )?|))(w|va ?r)(?:atts?)?([ /.·*-]?h(?:od[a-z]*|ours?|r)?)?(?![a-z])/g;

/** "tis. kWh", "kWh in thousands", "(1000 kWh)". */
export const THOUSANDS =
  /\b(tis(ic\w*)?\.?|thousands?( of)?|10\^?3) ?[km]?(w|var)|(['([]|\bv |\bin )1? ?000s? ?k(w|var)|[wr]h\W{1,3}(v |in )?(tis(ic\w*|\b)|thousand)/;
const PREFIXES = ['', 'k', 'M', 'G', 'T'];

export function unitsIn(text: string): Unit[] {
  const folded = wordsOf(text);
  const units = [...folded.matchAll(UNIT)].map(([, joined, kilo = joined, large, base, hours]) => {
    const power = (kilo ? 1 : large === 'm' ? 2 : large ? 3 : 0) + (THOUSANDS.test(folded) ? 1 : 0);
    return {
      name: `${PREFIXES[power]}${base === 'w' ? 'W' : 'VAr'}${hours ? 'h' : ''}`,
      scale: power === 0 ? 0.001 : 1000 ** (power - 1),
      energy: Boolean(hours),
      reactive: base !== 'w',
    };
  });
  return units.filter((unit, index) => units.findIndex(({ name }) => name === unit.name) === index);
}

/** The unit that a text names, unless it names several. */
export function unitIn(text: string): Unit | undefined {
  // Beside another unit, W is the symbol for energy or the name of a phase.
  const units = unitsIn(text).filter(({ name }, _, all) => name !== 'W' || all.length === 1);
  return units.length === 1 ? units[0] : undefined;
}

export function isOnlyUnit(text: string): boolean {
  return (
    unitIn(text) !== undefined &&
    !/[a-z\d]/.test(
      fold(text)
        .replace(/\btis\b/, '')
        .replace(UNIT, ''),
    )
  );
}

/** What a row of units may hold, ours or not. */
export function isAnyUnit(text: string): boolean {
  return isOnlyUnit(text) || /^[[(]?((€|eur|kc|czk)( ?\/ ?\w+)?|m3|gj|%|-|a|ks|°c|dni|mes\.?)[\])]?$/.test(fold(text));
}

export const STATUS = /status|kvalit|qualit|priznak|\bflag|platnost|validit|stav (hodnot|dat|mer)/;
export const TOTALS =
  /\b(spolu|celkom|celkem|celkov|sucet|soucet|suma?\b|total|priemer|prumer|average|mean\b|m(ax|in)(imum)?\b|subtotal|me[dz]+is[ou]+cet|ytd\b|summe\b|gesamt\b)|[σ∑]/;
/** A label that is nothing but a sum, unlike a firm called "Total Service". */
export const SUM =
  /^(spolu|celkom|celkem|sucet|soucet|medzisucet|mezisoucet|suma?|(sub|grand )?total|summe|gesamt|ytd|[σ∑])( za .*)?:?$/;
export const STATISTIC = /\b(priem|prum|average|avg\b|mean\b|median)|ø|\bmin(imum|imaln\w+)?\b/;
/** The row that carries a register's state over from before the table. */
export const CARRIED =
  /^(prenos|prevod z|(pociatocny|pocatecni|vychodi\w+|poc\.) stav|stav (na zac|z min)|opening|brought forward|b\/f|initial)/;
export const REPLACED =
  /vymen|montaz|\b(novy|j?iny) (elektromer|merac|elm)|replac|swap|(new|different) meter|exchang|wechsel|tausch|neuer zahler/;
export const NO_VALUE =
  /^([-?.x*]+|#?n\/?a!?|nan|null|none)$|nezna|nename|nemer|chyb[aiy]|nedostup|nie je|neni|missing|no data/;
export const UNMEASURED =
  /^#?n\/?a$|neznam|nename|nemer|neplat|chyb[aiy]|nedostup|bez (mer|dat|hodnot)|missing|invalid|unknown|not (meas|avail|valid)|no (data|meas|value)|unmeas|unavail/;
export const SUBSTITUTE = /nahrad|odhad|dopocit|doplnen|estimat|substitut|interpol/;
export const TIME_WORD =
  /datum|date|\bden\b|\bday\b|\bcas\b|time|stamp|obdobi|period|interval|mesiac|mesic|month|hodin|hour|^(rok|year|jahr|monat|tag|zeit(raum)?|od|from|mes\.?)$|quartal|stvrtrok|ctvrtlet|kvartal|quarter|tyzden|tyden|\bweek|\b(ku?|ke) dn[ui]/;
export const MONTH_WORD = /mesiac|mesic|month|monat|^mes\.?$/;
/** Heads each row's number of days. */
export const DAYS_WORD = /\b(days|dni|dnu)\b/;
export const QUARTER_WORD = /stvrtrok|ctvrtlet|[kq][vu]artal|^(quarter|qtr|q)$/;
export const DAY_WORD = /^(den|day|dna|tag)( v mesi\w+| of month| ?[/\\] ?(mesi\w+|month))?$/;
/** A date on which the meter was read, which closes the time since the reading before. */
export const READING_DAY =
  /odpoc|odect|odecet|\bread(ing)?\b|odpis|odcit|zapisan|zapsan|ables|\bstav|\b(ku?|ke) dn[ui]|\bas (of|at)\b/;
export const EVENING_WORD =
  /kon[ie]*c\w* dn|vecer|evening|end of (the )?day|abend|tagesende|\b(1[6-9]|2[0-4])[:.]\d\d\b(?!\.)/;
/** A date that says nothing of when the energy was taken. */
export const PAPERWORK_WORD =
  /^(?!.*(obdobi|period|mesiac|mesic|month|\b(od|do|from|to)$))(.*(vystav|splatn|faktur|invoice|\bdue\b|issued|vytvor|created|export|uhrad|zaplat|platb|paid|uctov|duzp|montaz|overen|ciach|\bmax|spick))/;
export const YEAR_WORD = /^(rok|year|jahr)$/;
export const ORDINAL_WORD = /period|interval|hodin|hour|time|\b(cas|h|qh|slot|poradie|poradi)\b|quarter/;
export const UTC_WORD = /\b(utc|gmt)\b(?! ?[+-] ?0?[1-9])/;
export const STANDARD_WORD = /\b(utc|gmt) ?\+ ?0?1\b/;
export const POWER_WORD = /vykon|prikon|power|demand/;
export const UNIT_LABEL = /jednotk|\bunits?\b|^mj\b/;
export const CHANNEL_LABEL =
  /typ profil|velicin|kanal|channel|obis|regist|\bsmer\b|direction|komodit|commodity|medium|^(typ|type|druh|profil|profile)\b/;

export function stampIn(header: string): 'start' | 'end' | undefined {
  const text = fold(header);
  const start = /\b(od|from)\b|start|begin|zaciat|zacat|pocat|pociat/.test(text);
  const end = /\b(do|to|until|end|ends|ending)\b|end(time|date)|(val|iod)end|koniec|konec|konc/.test(text);
  return start === end ? undefined : start ? 'start' : 'end';
}

/** By its shape alone: portals and test messages carry codes whose check character is wrong. */
export function eicIn(text: string): string | undefined {
  return EIC.exec(text)?.[0].toUpperCase();
}
