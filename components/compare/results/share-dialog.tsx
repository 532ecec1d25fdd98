import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/inputs';
import { compareHref } from '@/lib/advice/compare-link';
import type { PricingRequest } from '@/lib/pricing/request';

export default function ShareDialog({ request, onClose }: { request: PricingRequest; onClose: () => void }): ReactNode {
  const t = useTranslations('compare.share');
  const link = location.origin + compareHref(request);
  return (
    <Dialog open onOpenChange={onClose} title={t('title')} description={t('text')}>
      <div className="flex items-end gap-2">
        <TextField
          readOnly
          label={t('link')}
          value={link}
          onFocus={({ target }) => target.select()}
          className="flex-1"
        />
        <CopyButton text={link} variant="primary" size="md" />
      </div>
    </Dialog>
  );
}
