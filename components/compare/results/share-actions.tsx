import { FileSpreadsheet, Link2, Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { exportRates } from '@/app/compare/actions';
import { Button } from '@/components/ui/button';
import { Problems } from '@/components/ui/form';
import { saveFile } from '@/components/ui/save-file';
import { useAction } from '@/components/ui/use-action';
import type { View } from '@/lib/compare/view-schema';
import type { PricingRequest } from '@/lib/pricing/request';

const ShareDialog = dynamic(() => import('./share-dialog'), { ssr: false });

interface ShareActionsProps {
  request: PricingRequest;
  /** What the user has set, for a link: whoever opens it gets the defaults of their own screen. */
  chosen: View;
  /** What the table shows, for a workbook. */
  shown: View;
  children?: ReactNode;
}

export function ShareActions({ request, chosen, shown, children }: ShareActionsProps): ReactNode {
  const t = useTranslations('compare.share');
  const common = useTranslations('common');
  const [sharing, setSharing] = useState(false);
  const download = useAction(exportRates, { onSuccess: ({ name, bytes }) => saveFile(name, bytes) });
  return (
    <div className="space-y-3 print:hidden">
      <div className="flex flex-wrap gap-2">
        <Button
          size="sm"
          icon={<FileSpreadsheet />}
          pending={download.pending}
          onClick={() => download.run({ request, view: shown })}
        >
          {t('export')}
        </Button>
        <Button size="sm" icon={<Printer />} onClick={() => print()}>
          {common('print')}
        </Button>
        <Button size="sm" icon={<Link2 />} aria-haspopup="dialog" onClick={() => setSharing(true)}>
          {t('share')}
        </Button>
        {children}
      </div>
      <Problems problems={download.problems} />
      {sharing && <ShareDialog request={request} view={chosen} onClose={() => setSharing(false)} />}
    </div>
  );
}
