import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { TextField } from '@/components/ui/inputs';
import type { Binding } from '@/components/ui/use-fields';
import { partsOf, splitAddress, type AddressParts, type StoredAddress } from '@/lib/core/address';

type PartyField = 'name' | keyof AddressParts | 'taxId' | 'vatId' | 'email';

/** A record as a form holds it: an empty column is an empty field. */
export function asTyped<Key extends string>(record: Record<Key, string | null>): Record<Key, string> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, value ?? ''])) as Record<Key, string>;
}

/** The stored parts, or what the one line seems to hold. */
export function typedAddress(stored: StoredAddress): AddressParts {
  const { address, country } = stored;
  return partsOf(stored) ?? splitAddress(address) ?? { street: address, postcode: '', city: '', country };
}

interface PartyFieldsProps {
  bind: (key: PartyField) => Binding<string>;
  stored: StoredAddress;
  /** The field that stands first among the numbers. */
  ico: ReactNode;
  /** The numbers that this party's bills cannot do without. */
  needs?: ('taxId' | 'vatId')[];
}

/** What a bill says about either party, for a grid of two columns. */
export function PartyFields({ bind, stored, ico, needs = [] }: PartyFieldsProps): ReactNode {
  const t = useTranslations('operator');
  const { address } = stored;
  return (
    <>
      <TextField className="col-span-full" label={t('field.name')} {...bind('name')} />
      {address && !partsOf(stored) && (
        <Alert tone="warning" className="col-span-full">
          {t(splitAddress(address) ? 'address.check' : 'address.divide', { address })}
        </Alert>
      )}
      <TextField label={t('field.street')} {...bind('street')} />
      <TextField label={t('field.city')} {...bind('city')} />
      <TextField label={t('field.postcode')} {...bind('postcode')} />
      <TextField label={t('field.country')} {...bind('country')} />
      {ico}
      <TextField optional={!needs.includes('taxId')} label={t('field.taxId')} inputMode="numeric" {...bind('taxId')} />
      <TextField optional={!needs.includes('vatId')} label={t('field.vatId')} {...bind('vatId')} />
      <TextField optional label={t('field.email')} type="email" autoComplete="off" {...bind('email')} />
    </>
  );
}
