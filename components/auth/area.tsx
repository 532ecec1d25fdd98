import {
  Building2,
  ChartColumn,
  CircleUser,
  ClipboardPen,
  FileCheck,
  Gauge,
  Headset,
  History,
  Inbox,
  LayoutDashboard,
  MapPin,
  MessagesSquare,
  Percent,
  Receipt,
  Scale,
  Search,
  Send,
  Settings,
  ShieldCheck,
  Users,
  type LucideIcon,
} from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AreaShell, type AreaLink } from '@/components/shell/area-shell';
import { Messages } from '@/components/shell/messages';
import { NavLink } from '@/components/ui/nav-link';
import { AREAS, ROLES, type Role } from '@/lib/core/areas';
import type { Catalog } from '@/lib/i18n/message';
import { awaitsConfirmation } from '@/lib/server/auth/confirm-address';
import { describeArea } from '@/lib/server/auth/describe-area';
import { requireActor } from '@/lib/server/platform/http/private';
import { UnconfirmedAddress } from './confirm-address';
import { homeOf, rolesOf } from '@/lib/server/platform/identity/actor';
import { SignOutButton } from './sign-out-button';

type Entry = [name: keyof Catalog['auth']['nav'], icon: LucideIcon, also?: string[]];

/** The first entry is the area's home; each other one lies at its name. */
const ENTRIES: Record<Role, Entry[]> = {
  customer: [
    ['overview', LayoutDashboard],
    ['points', MapPin],
    ['comparisons', ChartColumn],
    ['requests', Send],
    ['bills', Receipt],
    ['questions', MessagesSquare],
    ['check', FileCheck],
    ['team', Users],
    ['settings', Settings],
  ],
  staff: [
    ['overview', LayoutDashboard],
    ['round', ClipboardPen],
    ['readings', Gauge],
    ['runs', Receipt, ['/operator/bills']],
    ['inbox', Inbox],
    ['points', MapPin],
    ['customers', Users],
    ['decisions', Scale],
    ['levies', Percent],
    ['audit', History],
    ['settings', Settings],
  ],
  support: [
    ['search', Search, ['/support/customers', '/support/points', '/support/bills']],
    ['cases', MessagesSquare],
    ['check', FileCheck],
  ],
  admin: [
    ['operators', Building2, ['/admin/operators']],
    ['administrators', Users],
    ['audit', History],
  ],
};

const AREA_ICONS: Record<Role, LucideIcon> = {
  customer: CircleUser,
  staff: Building2,
  support: Headset,
  admin: ShieldCheck,
};

/** The frame of a signed-in area. Without `of`, it is that of whoever is signed in. */
export async function Area({ of, children }: { of?: Role; children: ReactNode }): Promise<ReactNode> {
  const user = await requireActor(ROLES);
  const actor = await requireActor(of ?? homeOf(user));
  const [t, { tenant, waiting }] = await Promise.all([getTranslations('auth'), describeArea(actor)]);
  const links: AreaLink[] = ENTRIES[actor.role].map(([name, Icon, also], index) => ({
    href: index === 0 ? AREAS[actor.role] : `${AREAS[actor.role]}/${name}`,
    label: t(`nav.${name}`),
    icon: <Icon />,
    exact: index === 0,
    also,
    count: name === 'inbox' || name === 'cases' ? waiting : 0,
  }));
  for (const other of rolesOf(user).toReversed()) {
    if (other.role === actor.role) continue;
    const [Icon, count] = [AREA_ICONS[other.role], (await describeArea(other)).waiting];
    links.push({ href: AREAS[other.role], label: t(`area.${other.role}`), icon: <Icon />, count, apart: true });
  }
  const footer = (
    <div className="flex flex-wrap items-center justify-between gap-x-1">
      <NavLink
        href="/profile"
        className="hover:text-ink aria-[current]:text-accent flex min-w-0 flex-1 items-center gap-2.5 py-2 font-medium max-sm:px-2"
      >
        <CircleUser className="size-4 shrink-0" />
        <span className="truncate max-sm:sr-only">{actor.name}</span>
        <span className="sr-only">{t('profile.title')}</span>
      </NavLink>
      <SignOutButton iconOnly label={t('signOut')} />
    </div>
  );
  return (
    <AreaShell title={t(`area.${actor.role}`)} subtitle={tenant} links={links} footer={footer}>
      {(await awaitsConfirmation(actor)) && (
        <Messages namespaces={['auth.confirm']}>
          <UnconfirmedAddress email={actor.email} />
        </Messages>
      )}
      {children}
    </AreaShell>
  );
}
