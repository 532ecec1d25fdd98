import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTerms } from '@/components/points/use-terms';
import { DescriptionList } from '@/components/ui/description-list';
import { useFormats } from '@/components/ui/use-formats';
import type { RequestView } from '@/lib/server/account/list-requests';

export function RequestContent({ request }: { request: RequestView }): ReactNode {
  const t = useTranslations('account');
  const f = useFormats();
  const { point, operator, change, effectiveOn, note } = request;
  const wanted = [...useTerms().ofChange(change), { label: t('request.onField'), value: f.day(effectiveOn) }];
  const link = point && (
    <Link href={`/account/points/${point.id}`} className="link">
      {point.name}
    </Link>
  );
  return (
    <DescriptionList
      items={[
        ...wanted.map(({ label, value }) => ({ label, value: <strong className="font-semibold">{value}</strong> })),
        { label: t('request.point'), value: link ?? t('requests.deletedPoint') },
        { label: t('point.eic'), value: point?.eic },
        { label: t('point.operator'), value: operator.name },
        { label: t('request.note'), value: note && <span className="whitespace-pre-line">{note}</span> },
      ]}
    />
  );
}
