import { FileArchive, FileSpreadsheet, Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import type { Selection } from '@/lib/server/billing/delivery/selection';

export function queryOf(selection: Selection, more: Record<string, string> = {}): string {
  return String(new URLSearchParams(Object.entries({ ...selection, ...more }).filter(([, value]) => value)));
}

export function Downloads({ selection }: { selection: Selection }): ReactNode {
  const t = useTranslations('billing');
  const link = (route: string, label: string, icon: ReactNode, more?: Record<string, string>): ReactNode => (
    <LinkButton
      download
      href={`/api/bills/${route}?${queryOf(selection, more)}`}
      icon={icon}
      variant={route === 'zip' ? 'primary' : 'secondary'}
    >
      {label}
    </LinkButton>
  );
  return (
    <div className="flex flex-wrap gap-2">
      {link('zip', t('invoice.delivery.zip'), <FileArchive />)}
      {link('print', t('invoice.delivery.print'), <Printer />)}
      {link('export', t('export.xlsx'), <FileSpreadsheet />, { format: 'xlsx' })}
      {link('export', t('export.csv'), null, { format: 'csv' })}
    </div>
  );
}
