import { settleAddress } from '@/lib/core/address';

// Invented. With these a party's row holds all that a bill needs.

export const SELLER = {
  ...settleAddress({ street: 'Testovacia 1', postcode: '000 00', city: 'Test' }),
  taxId: '0000000001',
  vatId: 'SK0000000001',
  registerEntry: 's.r.o., Obchodný register Okresného súdu Test, oddiel Sro, vložka 1/T',
  qualityStandards: 'https://operator.example/kvalita',
};

export const BUYER = {
  ...settleAddress({ street: 'Testovacia 2', postcode: '000 00', city: 'Test' }),
  taxId: '0000000002',
};
