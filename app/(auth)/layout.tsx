import type { ReactNode } from 'react';
import { Messages } from '@/components/shell/messages';

export default function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Messages namespaces={['auth']}>
      <div className="mx-auto max-w-md sm:py-6">{children}</div>
    </Messages>
  );
}
