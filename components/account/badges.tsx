import { Clock, Link2, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import type { Status } from '@/lib/server/account/list-requests';
import type { LinkState } from '@/lib/server/account/load-portfolio';

const LINKS = { linked: ['accent', Link2], claimed: ['warning', Clock], private: ['neutral', Lock] } as const;
const STATUSES: Record<Status, Tone> = {
  pending: 'warning',
  approved: 'success',
  rejected: 'danger',
  withdrawn: 'neutral',
};

export function LinkBadge({ link }: { link: LinkState }): ReactNode {
  const t = useTranslations('account.point.link');
  const [tone, Icon] = LINKS[link];
  return (
    <Badge tone={tone}>
      <Icon />
      {t(link)}
    </Badge>
  );
}

export function StatusBadge({ status, awaitsLink }: { status: Status; awaitsLink?: boolean }): ReactNode {
  const t = useTranslations('account.status');
  return <Badge tone={STATUSES[status]}>{t(awaitsLink ? 'awaitsLink' : status)}</Badge>;
}
