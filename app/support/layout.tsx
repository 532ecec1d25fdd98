import type { ReactNode } from 'react';
import { Area } from '@/components/auth/area';
import { Messages } from '@/components/shell/messages';

export default function SupportLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Area of="support">
      <Messages namespaces={['support', 'readings.upload']}>{children}</Messages>
    </Area>
  );
}
