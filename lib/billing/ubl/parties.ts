import { HOME_COUNTRY, splitAddress, type AddressParts } from '@/lib/core/address';
import type { FrozenBill, Parties, Party } from '../frozen';
import { chargesVat } from '../particulars';
import { cac, cbc, type Child } from './xml';

const SCHEMES = { taxId: '0245', ico: '0158' };

/** Peppol needs an address for every buyer. This is Slovakia's substitute for one that the network does not reach. */
const SUBSTITUTE_ENDPOINT = '9970300001';

const addressOf = ({ street, city, postcode, country }: AddressParts): Child => [
  cbc('StreetName', street),
  cbc('CityName', city),
  cbc('PostalZone', postcode),
  cac('Country', cbc('IdentificationCode', country)),
];

function partyOf(party: Party & Partial<Parties['seller']>, withVat: boolean): Child {
  const { name, ico, taxId, vatId, registerEntry, phone, email } = party;
  const parts = party.parts ?? splitAddress(party.address);
  if (!parts) throw new Error('An e-invoice needs an address in parts');
  return cac(
    'Party',
    cbc('EndpointID', taxId ?? SUBSTITUTE_ENDPOINT, { schemeID: SCHEMES.taxId }),
    cac('PostalAddress', addressOf(parts)),
    // BR-O-02: an invoice outside VAT names nobody's VAT id.
    withVat && vatId && cac('PartyTaxScheme', cbc('CompanyID', vatId), cac('TaxScheme', cbc('ID', 'VAT'))),
    cac(
      'PartyLegalEntity',
      cbc('RegistrationName', name),
      cbc('CompanyID', ico, parts.country === HOME_COUNTRY ? { schemeID: SCHEMES.ico } : {}),
      cbc('CompanyLegalForm', registerEntry),
    ),
    cac('Contact', cbc('Telephone', phone), cbc('ElectronicMail', email)),
  );
}

/** The seller, the buyer and the offtake point. */
export function partiesOf(document: FrozenBill): Child {
  const { seller, buyer, point, to } = document;
  const place = splitAddress(point.address);
  return [
    cac('AccountingSupplierParty', partyOf(seller, chargesVat(document))),
    cac('AccountingCustomerParty', partyOf(buyer, chargesVat(document))),
    cac(
      'Delivery',
      cbc('ActualDeliveryDate', to),
      cac(
        'DeliveryLocation',
        cbc('ID', point.eic),
        cac('Address', addressOf(place ?? { street: point.address, city: '', postcode: '', country: HOME_COUNTRY })),
      ),
      cac('DeliveryParty', cac('PartyName', cbc('Name', point.name))),
    ),
  ];
}
