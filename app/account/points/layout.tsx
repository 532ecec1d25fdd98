import type { ReactNode } from 'react';
import { Messages } from '@/components/shell/messages';

export default function PointsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Messages namespaces={['account', 'points', 'compare', 'tariff', 'readings.upload', 'advice.page']}>
      {children}
    </Messages>
  );
}
