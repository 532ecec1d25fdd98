/** An invented supplier's invoice for March 2026 under ZSD's C2-X3 with 3x125 A, with the line names that ZSE prints. */
export const SUPPLIER_LINES = [
  ['Silová elektrina', '10000', 'KWH', '0.15', '1500.00'],
  ['Stála mesačná platba za odberné miesto', '1', 'MON', '2.50', '2.50'],
  ['Pevná zložka tarify za distribúciu', '375', 'AMP', '0.2202', '82.58'],
  ['Var.zložka tarify za distr.,vrát.pren.el', '10000', 'KWH', '0.025939', '259.39'],
  ['Tarifa za distribučné straty', '10000', 'KWH', '0.010468', '104.68'],
  ['Nevyžiad.dod.kapacitnej zložky jal.en.', '414', 'K3', '0.0166', '6.87'],
];

const SCHEMAS = 'urn:oasis:names:specification:ubl:schema:xsd';

export function eInvoice({
  lines = SUPPLIER_LINES,
  eic = '24ZZS0000012345A',
  root = 'Invoice',
  head = '',
  from = '2026-03-01',
  to = '2026-03-31',
} = {}): string {
  const counted = root === 'Invoice' ? 'InvoicedQuantity' : 'CreditedQuantity';
  const items = lines.map(
    ([name, quantity, unit, price, amount, base = ''], index) => `
  <cac:${root}Line>
    <cbc:ID>${index + 1}</cbc:ID>
    <cbc:${counted} unitCode="${unit}">${quantity}</cbc:${counted}>
    <cbc:LineExtensionAmount currencyID="EUR">${amount}</cbc:LineExtensionAmount>
    <cac:Item><cbc:Name>${name}</cbc:Name></cac:Item>
    <cac:Price><cbc:PriceAmount currencyID="EUR">${price}</cbc:PriceAmount>${base}</cac:Price>
  </cac:${root}Line>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="${SCHEMAS}:${root}-2" xmlns:cac="${SCHEMAS}:CommonAggregateComponents-2" xmlns:cbc="${SCHEMAS}:CommonBasicComponents-2">
  <cbc:ID>${root}-2026-1</cbc:ID>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cbc:BuyerReference>${eic}</cbc:BuyerReference>
  <cac:InvoicePeriod><cbc:StartDate>${from}</cbc:StartDate><cbc:EndDate>${to}</cbc:EndDate></cac:InvoicePeriod>
  <cac:AccountingSupplierParty><cac:Party><cac:PartyLegalEntity><cbc:RegistrationName>Vymyslený dodávateľ, s.r.o.</cbc:RegistrationName></cac:PartyLegalEntity></cac:Party></cac:AccountingSupplierParty>${head}${items.join('')}
</${root}>
`;
}
