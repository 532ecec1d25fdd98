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
] as const;
export type Column = (typeof COLUMNS)[number];

export const CUSTOMER_COLUMNS: readonly Column[] = COLUMNS.slice(0, COLUMNS.indexOf('eic'));
/** Beside `customer`, which every sheet has. */
export const NEEDED_FOR_CUSTOMERS: Column[] = ['customerAddress'];
export const NEEDED_FOR_POINTS: Column[] = ['eic', 'from', 'rate', 'metering'];

const CUSTOMER = '(odberatel[ae]?|zakaznika?|firm[ay]|spolocnosti?|customer|company)';
const POINT = '((odberne(ho)? )?(miest|mist)[ao]|om|(offtake )?point)';
const RK = '(rk|rezervovan\\w+ kapacit[ay]|reserved capacity)';

/** A whole header, in Slovak, Czech or English. A header with any other word in it may mean something else. */
const HEADERS: Record<Column, string> = {
  customer: `((nazov|nazev|meno) )?${CUSTOMER}( name)?|obchodne meno`,
  ico: `ico?( ${CUSTOMER})?|company (id|number)`,
  taxId: 'dic|tax (id|number)',
  vatId: 'ic ?dph|vat (id|number)',
  customerAddress: `(sidlo|adresa)( ${CUSTOMER})?|fakturacna adresa|((${CUSTOMER}|registered|billing) )?address`,
  email: `e ?mail( ${CUSTOMER})?`,
  eic: `(kod )?eic( kod| code)?( ${POINT})?`,
  point: `((nazov|nazev) )?${POINT}( name)?`,
  pointAddress: `adresa ${POINT}|${POINT} address`,
  from: '((zmluva|smlouva|plati|platnost|platne|datum) )?od|((contract|valid) )?from|(zaciatok|start)( zmluvy| date)?',
  rate: '(distribucn[ai] )?sad?zba|tarifa?|rate|tariff',
  metering: '(typ )?(merani[ea]|mereni)|metering( type)?',
  breaker: '(hlavn[yi] |main )?(j?istic|breaker)( a)?',
  mrkKw: '(mrk|maximalna rezervovana kapacita)( kw)?',
  rkKw: `${RK}( kw)?`,
  rkAmps: `${RK} a`,
  rkType: `(typ|druh) ${RK}|${RK} (type|term)`,
  watts: '(nemerany prikon|unmetered load)( w)?',
  endedOn: '(koniec|konec|posledny den) odberu|last day of supply|end of supply',
};

const PATTERNS = COLUMNS.map((column) => ({ column, pattern: new RegExp(`^(${HEADERS[column]})$`) }));

export function columnNamed(header: string): Column | undefined {
  const words = fold(header)
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
  return PATTERNS.find(({ pattern }) => pattern.test(words))?.column;
}
