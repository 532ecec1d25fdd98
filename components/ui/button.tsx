import clsx from 'clsx';
import { LoaderCircle } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

const VARIANTS = {
  primary: 'bg-accent text-on-accent shadow-card hover:bg-accent-strong',
  secondary: 'border border-line-strong/60 bg-surface text-ink shadow-card hover:bg-sunken',
  ghost: 'text-muted hover:bg-sunken hover:text-ink',
  danger: 'border border-danger/40 bg-surface text-danger hover:bg-danger-soft',
};
const SIZES = {
  sm: 'min-h-8 gap-1.5 px-2.5 py-1 text-sm',
  md: 'min-h-10 gap-2 px-4 py-1.5 text-sm',
  lg: 'min-h-12 gap-2 px-6 py-2 text-base',
  icon: 'size-9',
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: ReactNode;
  className?: string;
}

function look({ variant = 'secondary', size = 'md', className }: Look): string {
  return clsx(
    'inline-flex max-w-full shrink-0 items-center justify-center rounded-lg font-medium transition-colors disabled:opacity-55 print:hidden [&>svg]:size-4 [&>svg]:shrink-0',
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

export type ButtonProps = ComponentProps<'button'> & Look & { pending?: boolean };

export function Button({
  variant,
  size,
  icon,
  className,
  pending,
  disabled,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      disabled={disabled || pending}
      aria-busy={pending || undefined}
      className={look({ variant, size, className })}
      {...rest}
    >
      {pending ? <LoaderCircle className="animate-spin" /> : icon}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { label: string; icon: ReactNode }): ReactNode {
  return <Button variant="ghost" size="icon" aria-label={label} title={label} {...rest} />;
}

type LinkButtonProps = ComponentProps<'a'> & Look & { href: string };

/** With `download` it is a plain link, which the router leaves alone. */
export function LinkButton({ variant, size, icon, className, children, ...rest }: LinkButtonProps): ReactNode {
  const Anchor = rest.download ? 'a' : Link;
  return (
    <Anchor className={look({ variant, size, className })} {...rest}>
      {icon}
      {children}
    </Anchor>
  );
}
