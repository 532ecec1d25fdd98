import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import type { Column } from '@/lib/operator/import/columns';

const GROUPS = {
  customer: ['customer', 'customerAddress'],
  parts: ['street', 'postcode', 'city', 'country'],
  ico: ['ico'],
  more: ['taxId', 'vatId', 'email'],
  eic: ['eic'],
  meter: ['meter', 'multiplier', 'registers'],
  place: ['point', 'pointAddress'],
  contract: ['from', 'rate', 'metering'],
  billing: ['billing'],
  capacity: ['breaker', 'mrkKw', 'rkKw', 'rkAmps', 'rkType', 'watts'],
  end: ['endedOn'],
} satisfies Record<string, Column[]>;

export function ImportGuide(): ReactNode {
  const t = useTranslations('operator');
  const templates = (['xlsx', 'csv'] as const).map((format) => (
    <LinkButton
      key={format}
      download
      size="sm"
      icon={<Download />}
      href={`/api/network/import/template?format=${format}`}
    >
      {t(`import.template.${format}`)}
    </LinkButton>
  ));
  return (
    <Card title={t('import.guide')} description={t('import.guideText')} actions={templates}>
      <DescriptionList
        items={(Object.keys(GROUPS) as (keyof typeof GROUPS)[]).map((group) => ({
          label: GROUPS[group].map((column) => t(`column.${column}`)).join(', '),
          value: t(`import.about.${group}`),
        }))}
      />
    </Card>
  );
}
