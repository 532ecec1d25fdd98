import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/inputs';
import { compareHref, linkToken } from '@/lib/advice/compare-link';
import type { View } from '@/lib/compare/view-schema';
import type { PricingRequest } from '@/lib/pricing/request';

interface ShareDialogProps {
  request: PricingRequest;
  view: View;
  onClose: () => void;
}

export default function ShareDialog({ request, view: { pins, columns, base }, onClose }: ShareDialogProps): ReactNode {
  const t = useTranslations('compare.share');
  const view = pins.length > 0 || columns || base ? `&v=${linkToken({ pins, columns, base })}` : '';
  const link = location.origin + compareHref(request) + view;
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
