import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  title: ReactNode;
  icon?: ReactNode;
  action?: ReactNode;
  as?: 'p' | 'h1' | 'h2';
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ title, icon = <Inbox />, action, as: Title = 'p', children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center px-4 py-12 text-center">
      <div className="bg-accent-soft text-accent mb-4 rounded-2xl p-3 [&>svg]:size-6">{icon}</div>
      <Title className="text-lg font-semibold tracking-tight">{title}</Title>
      {children && <div className="text-muted mt-1.5 text-sm leading-6">{children}</div>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
