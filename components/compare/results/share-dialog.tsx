import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/inputs';
import { chosenIn, viewHref } from '@/lib/compare/view-link';
import type { View } from '@/lib/compare/view-schema';
import type { PricingRequest } from '@/lib/pricing/request';

interface ShareDialogProps {
  request: PricingRequest;
  view: View;
  onClose: () => void;
}

export default function ShareDialog({ request, view, onClose }: ShareDialogProps): ReactNode {
  const t = useTranslations('compare.share');
  const link = location.origin + viewHref(request, chosenIn(view));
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
