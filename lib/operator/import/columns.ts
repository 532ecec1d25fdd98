import { fold } from '@/lib/readings/table/words';

/** In the template's order. */
export const COLUMNS = [
  'customer',
  'ico',
  'taxId',
  'vatId',
  'customerAddress',
  'email',
  'eic',
  'point',
  'pointAddress',
  'from',
  'rate',
  'metering',
  'breaker',
  'mrkKw',
  'rkKw',
  'rkAmps',
  'rkType',
  'watts',
  'endedOn',
  'billing',
  'meter',
  'multiplier',
  'registers',
  'street',
  'postcode',
  'city',
  'country',
] as const;
export type Column = (typeof COLUMNS)[number];

export const CUSTOMER_COLUMNS: readonly Column[] = [
  ...COLUMNS.slice(0, COLUMNS.indexOf('eic')),
  ...COLUMNS.slice(COLUMNS.indexOf('street')),
];

/** Of each group a sheet needs one column. A missing group is named by its first. */
export function missingAmong(columns: Column[]): Column[] {
  const has = (column: Column): boolean => columns.includes(column);
  const address: [Column, ...Column[]][] =
    has('street') || has('postcode') || has('city')
      ? [['street', 'customerAddress'], ['postcode'], ['city']]
      : [['customerAddress']];
  const point: [Column, ...Column[]][] = [['eic', 'meter', 'point'], ['from'], ['rate'], ['metering']];
  const hasPoints = columns.some((column) => !CUSTOMER_COLUMNS.includes(column));
  return [['customer'] as [Column], ...address, ...(hasPoints ? point : [])].flatMap((group) =>
    group.some(has) ? [] : group[0],
  );
}

const CUSTOMER = '(odberatel[ae]?|najom(ca|cu|ce|nika?)|tenant|zakaznika?|firm[ay]|spolocnosti?|customer|company)';
const POINT = '((odberne(ho)? )?(miest|mist)[ao]|om|(offtake )?point)';
const METER = '(elektromer[au]?|meradl[oa]|meter)';
const RK = '(rk|rezervovan\\w+ kapacit[ay]|reserved capacity)';

/** A whole header, in Slovak, Czech or English. A header with any other word in it may mean something else. */
const HEADERS: Record<Column, string> = {
  customer: `((nazov|nazev|meno) )?${CUSTOMER}( name)?|obchodne meno`,
  ico: `ico?( ${CUSTOMER})?|company (id|number)`,
  taxId: 'dic|tax (id|number)',
  vatId: 'ic ?dph|vat (id|number)',
  customerAddress: `(sidlo|adresa)( ${CUSTOMER})?|fakturacna adresa|((${CUSTOMER}|registered|billing) )?address`,
  email: `(e ?)?mail( ${CUSTOMER})?`,
  eic: `(kod )?eic( kod| code)?( ${POINT})?`,
  point: `((nazov|nazev) )?${POINT}( name)?|objekt|priestor|prevadzka|premises`,
  pointAddress: `adresa ${POINT}|${POINT} address`,
  from: '((zmluva|smlouva|najom|najem|odber|plati|platnost|platne|datum) )?od|((contract|valid|lease|tenancy) )?from|(zaciatok|start)( zmluvy| date)?',
  rate: '(distribucn[ai] )?sad?zba|tarifa?|rate|tariff',
  metering: '(typ )?(merani[ea]|mereni)|((typ|sposob|frekvencia) )?(odpoc[et]+u?|odecet)|metering( type)?',
  breaker: '(hlavn[yi] |hl |main )?(j?istic|breaker)( a)?',
  mrkKw: '(mrk|maximalna rezervovana kapacita)( kw)?',
  rkKw: `${RK}( kw)?`,
  rkAmps: `${RK} a`,
  rkType: `(typ|druh) ${RK}|${RK} (type|term)`,
  watts: '(nemerany prikon|unmetered load)( w)?',
  endedOn: '(koniec|konec|posledny den) odberu|last day of supply|end of supply|(najom|najem|odber) do',
  billing: '(frekvencia |perioda )?fakturaci[ae]|billed|billing( frequency)?',
  meter: `((vyrobne |seriove )?(cislo|c) )?${METER}( (number|no|serial|c|cislo))?`,
  multiplier: `(nasobitel|nasobitel merania|konstanta|multiplier)( ${METER})?`,
  registers: 'registre|pocet (registrov|tarif)|registers',
  street: 'ulic[ae]( a cislo)?|street( and number)?',
  postcode: 'psc|post(al)? ?code|zip( code)?',
  city: 'mesto|obec|town|city',
  country: '(kod )?(statu?|krajin[ay])|country( code)?',
};

const PATTERNS = COLUMNS.map((column) => ({ column, pattern: new RegExp(`^(${HEADERS[column]})$`) }));

/** In lower case, without accents and punctuation. */
export const wordsOf = (header: string): string =>
  fold(header)
    .replace(/[^a-z\d]+/g, ' ')
    .trim();

export function columnNamed(header: string): Column | undefined {
  const words = wordsOf(header);
  return PATTERNS.find(({ pattern }) => pattern.test(words))?.column;
}
