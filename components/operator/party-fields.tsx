import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/inputs';
import type { Binding } from '@/components/ui/use-fields';

type PartyField = 'name' | 'address' | 'taxId' | 'vatId' | 'email';

/** A record as a form holds it: an empty column is an empty field. */
export function asTyped<Key extends string>(record: Record<Key, string | null>): Record<Key, string> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, value ?? ''])) as Record<Key, string>;
}

/** What a bill says about either party, for a grid of two columns. `ico` is the field that stands first among the numbers. */
export function PartyFields({ bind, ico }: { bind: (key: PartyField) => Binding<string>; ico: ReactNode }): ReactNode {
  const t = useTranslations('operator.field');
  return (
    <>
      <TextField className="col-span-full" label={t('name')} {...bind('name')} />
      <TextField className="col-span-full" label={t('address')} {...bind('address')} />
      {ico}
      <TextField optional label={t('taxId')} inputMode="numeric" {...bind('taxId')} />
      <TextField optional label={t('vatId')} {...bind('vatId')} />
      <TextField optional label={t('email')} type="email" autoComplete="off" {...bind('email')} />
    </>
  );
}
