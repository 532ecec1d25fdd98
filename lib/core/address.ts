import { msg } from '@/lib/i18n/message';
import { blankable } from './form-input';
import { textInput } from './input';
import { Refusal, refuse } from './refusal';

export interface AddressParts {
  /** With the building's number. A village without streets has its name here too. */
  street: string;
  postcode: string;
  city: string;
  /** ISO 3166-1 alpha-2 */
  country: string;
}

/** A party's columns. Its parts are null until someone has entered or confirmed them. */
export interface StoredAddress {
  address: string;
  street: string | null;
  postcode: string | null;
  city: string | null;
  country: string;
}

export const HOME_COUNTRY = 'SK';

const COUNTRIES = new Set(
  `AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ CA CC
  CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD
  GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH
  KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW
  MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC
  SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY
  UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW`.split(/\s+/),
);

export const isCountry = (code: string): boolean => COUNTRIES.has(code);

export const addressFields = {
  street: blankable(textInput(190)),
  postcode: blankable(textInput(12)),
  city: blankable(textInput(80)),
  country: blankable(textInput(40)),
};

export function addressLine({ street, postcode, city, country }: AddressParts): string {
  return `${street}, ${postcode} ${city}${country === HOME_COUNTRY ? '' : `, ${country}`}`;
}

/** A row's parts, as long as they spell its line: an import may have brought a new line alone. */
export function partsOf({ address, street, postcode, city, country }: StoredAddress): AddressParts | undefined {
  const parts = street && postcode && city ? { street, postcode, city, country } : undefined;
  return parts && addressLine(parts) === address ? parts : undefined;
}

const HOME_NAME = /^(SK|SR|SVK|Slovensko|Slovensk[aá] republika|Slovakia|Slovak Republic)$/i;
const POSTCODE = String.raw`(?:SK[- ]?|PSČ:? ?)?(?<postcode>\d{3} ?\d\d)`;
const CITY = String.raw`(?<city>(?!PSČ)\p{L}[^,]*?)`;
const LINES = [
  String.raw`(?<street>.*[^, ])(?: ?, ?| )${POSTCODE},? ${CITY}`,
  String.raw`(?<street>.*[^, ]) ?, ?${CITY}(?: ?, ?| )${POSTCODE}`,
].map((line) => new RegExp(`^${line}$`, 'u'));

const spaced = (postcode: string): string => postcode.replace(/^(\d{3}) ?(\d\d)$/, '$1 $2');

/** How a Slovak address written on one line divides, if it has a postcode beside its town. */
export function splitAddress(line: string): AddressParts | undefined {
  const pieces = line.trim().replace(/\s+/g, ' ').split(',');
  if (HOME_NAME.test(pieces.at(-1)?.trim() ?? '')) pieces.pop();
  const text = pieces.join(',').trim();
  const { street, postcode, city } = LINES.map((pattern) => pattern.exec(text)?.groups).find(Boolean) ?? {};
  if (!street || !postcode || !city) return undefined;
  return { street, postcode: spaced(postcode), city: city.trim(), country: HOME_COUNTRY };
}

type Given = { [Name in keyof StoredAddress]?: string | null };

/** The columns to store for an address that came in parts, or else on one line. */
export function settleAddress(given: Given): StoredAddress {
  const { address, street, postcode, city } = given;
  const country = !given.country || HOME_NAME.test(given.country) ? HOME_COUNTRY : given.country.toUpperCase();
  if (!isCountry(country)) refuse(msg('input.notCountry'), 'country');
  if (address && !street && !postcode && !city) return { address, street: null, postcode: null, city: null, country };
  if (!street || !postcode || !city) {
    const missing = (['street', 'postcode', 'city'] as const).filter((field) => !given[field]);
    throw new Refusal(missing.map((field) => ({ field, message: msg('input.required') })));
  }
  const digits = postcode.replace(/\s/g, '');
  if (country === HOME_COUNTRY && !/^\d{5}$/.test(digits)) refuse(msg('input.notPostcode'), 'postcode');
  const parts = { street, postcode: country === HOME_COUNTRY ? spaced(digits) : postcode, city, country };
  return { address: addressLine(parts), ...parts };
}
