import type { ReactNode } from 'react';
import { Messages } from '@/components/shell/messages';

export default function DecisionsLayout({ children }: { children: ReactNode }): ReactNode {
  return <Messages namespaces={['extraction', 'tariff', 'decisions', 'ownPrices']}>{children}</Messages>;
}
