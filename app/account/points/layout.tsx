import type { ReactNode } from 'react';
import { OWN_PRICES } from '@/components/own-prices/namespaces';
import { Messages } from '@/components/shell/messages';

export default function PointsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Messages namespaces={['account', 'points', 'compare', 'tariff', 'readings.upload', 'advice.page', ...OWN_PRICES]}>
      {children}
    </Messages>
  );
}
