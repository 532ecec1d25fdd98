'use client';

import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { signOutAction } from '@/app/(auth)/actions';
import { Button, IconButton } from '@/components/ui/button';
import { Problems } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useEnter } from './use-enter';

interface SignOutButtonProps {
  label: string;
  iconOnly?: boolean;
  then?: string;
}

export function SignOutButton({ label, iconOnly, then = '/sign-in' }: SignOutButtonProps): ReactNode {
  const enter = useEnter();
  const signOut = useAction(signOutAction, {
    onSuccess: () => {
      // The comparison page keeps its readings there.
      sessionStorage.clear();
      enter({ goTo: then });
    },
  });
  const button = { icon: <LogOut />, pending: signOut.pending, onClick: () => signOut.run() };
  return (
    <>
      {iconOnly ? <IconButton label={label} {...button} /> : <Button {...button}>{label}</Button>}
      <Problems problems={signOut.problems} />
    </>
  );
}
