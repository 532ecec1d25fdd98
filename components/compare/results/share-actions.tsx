import { FileSpreadsheet, Link2, Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { exportRates } from '@/app/compare/actions';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { Problems } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { saveFile } from '@/components/ui/save-file';
import { useAction } from '@/components/ui/use-action';
import { compareHref } from '@/lib/export/compare-link';
import type { PricingRequest } from '@/lib/pricing/request';

function ShareLink({ request }: { request: PricingRequest }): ReactNode {
  const t = useTranslations('compare.share');
  const link = location.origin + compareHref(request);
  return (
    <div className="flex items-end gap-2">
      <TextField readOnly label={t('link')} value={link} onFocus={({ target }) => target.select()} className="flex-1" />
      <CopyButton text={link} variant="primary" size="md" />
    </div>
  );
}

export function ShareActions({ request, children }: { request: PricingRequest; children?: ReactNode }): ReactNode {
  const t = useTranslations('compare.share');
  const common = useTranslations('common');
  const download = useAction(exportRates, { onSuccess: ({ name, bytes }) => saveFile(name, bytes) });
  return (
    <>
      <div className="flex flex-wrap gap-2 print:hidden">
        <Button size="sm" icon={<FileSpreadsheet />} pending={download.pending} onClick={() => download.run(request)}>
          {t('export')}
        </Button>
        <Button size="sm" icon={<Printer />} onClick={() => print()}>
          {common('print')}
        </Button>
        <Dialog
          title={t('title')}
          description={t('text')}
          trigger={
            <Button size="sm" icon={<Link2 />}>
              {t('share')}
            </Button>
          }
        >
          <ShareLink request={request} />
        </Dialog>
        {children}
      </div>
      <Problems problems={download.problems} />
    </>
  );
}
