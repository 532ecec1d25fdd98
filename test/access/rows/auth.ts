import { ROLES } from '@/lib/core/areas';
import { db } from '@/lib/server/platform/db';
import { inviteEmployee } from '@/lib/server/admin/people';
import { inviteCustomer } from '@/lib/server/auth/invitations/invite-customer';
import { inviteColleague } from '@/lib/server/account/organisation/team';
import { makeUser, newIco, type World } from '../../factories';
import type { Rows } from '../row';

const invitee = (w: World) => ({ email: `invited-${w.mark}@example.com` });
const colleague = async ({ organisationId }: World) => ({
  id: (await makeUser('customer', { organisationId })).userId,
});
const withPassword = { roles: [...ROLES], own: (w) => ({ password: w.customer.password }) };

const notSetUp = { refused: 'Two-step verification' };

const INVITE = {
  customer: (w: World) => inviteColleague(w.customer, invitee(w), 'en'),
  staff: (w: World) => inviteCustomer(w.staff, { ...invitee(w), customerId: w.customerId }, 'en'),
  admin: (w: World) => inviteEmployee(w.admin, { ...invitee(w), operatorId: w.operatorId, role: 'staff' }, 'en'),
};

export const rows: Rows = {
  'app/(auth)/actions.ts#signInAction': 'public',
  'app/(auth)/actions.ts#secondFactorAction': 'public',
  'app/(auth)/actions.ts#signOutAction': 'public',
  'app/(auth)/actions.ts#signUpAction': 'public',
  'app/(auth)/actions.ts#requestResetAction': 'public',
  'app/(auth)/actions.ts#resetPasswordAction': 'public',
  'app/(auth)/actions.ts#confirmAddressAction': 'public',
  'app/(auth)/actions.ts#askAgainAction': { roles: [...ROLES], own: () => undefined },
  'app/(auth)/actions.ts#acceptInvitationAction': 'public',
  // The token is the permission, whichever customer holds it; knowing the invitation's id is not.
  'app/(auth)/actions.ts#acceptPointsAction': {
    roles: ['customer'],
    refused: 'The link has expired',
    own: async (w) => {
      await INVITE.staff(w);
      return { token: (await db.invitation.findFirstOrThrow({ where: invitee(w) })).id };
    },
  },
  'app/(auth)/actions.ts#revokeInvitationAction': {
    roles: ['customer', 'staff', 'admin'],
    names: async (w, role) => {
      await INVITE[role](w);
      return db.invitation.findFirstOrThrow({ where: invitee(w), select: { id: true } });
    },
  },

  'app/profile/page.tsx': { roles: [...ROLES], own: () => ({}) },
  'app/profile/actions.ts#renameAction': { roles: [...ROLES], own: () => ({ name: 'Renamed' }) },
  'app/profile/actions.ts#endSessionAction': {
    roles: [...ROLES],
    names: (w, role) => db.session.findFirstOrThrow({ where: { userId: w[role].userId }, select: { id: true } }),
  },
  'app/profile/actions.ts#changePasswordAction': {
    roles: [...ROLES],
    own: (w) => ({ password: w.customer.password, newPassword: 'another-test-password' }),
  },
  'app/profile/actions.ts#startTwoFactorAction': withPassword,
  'app/profile/actions.ts#finishTwoFactorAction': { roles: [...ROLES], own: () => ({ code: '000000' }), ...notSetUp },
  'app/profile/actions.ts#stopTwoFactorAction': withPassword,
  'app/profile/actions.ts#renewBackupCodesAction': { ...withPassword, ...notSetUp },

  'app/account/team/actions.ts#inviteColleagueAction': { roles: ['customer'], own: invitee },
  'app/account/team/actions.ts#removeMemberAction': { roles: ['customer'], names: colleague },
  'app/account/team/actions.ts#setOwnerAction': {
    roles: ['customer'],
    names: async (w) => ({ ...(await colleague(w)), isOwner: true }),
  },
  'app/account/settings/actions.ts#saveDetailsAction': { roles: ['customer'], own: () => ({ name: 'Renamed' }) },
  'app/account/settings/actions.ts#deleteOrganisationAction': { ...withPassword, roles: ['customer'] },
  'app/api/account/export/route.ts#GET': { roles: ['customer'], own: () => ({}) },

  'app/admin/operators/[id]/page.tsx': { roles: ['admin'], names: (w) => ({ params: { id: w.operatorId } }) },
  'app/admin/actions.ts#createOperatorAction': {
    roles: ['admin'],
    own: () => ({ name: 'New', ico: newIco(), address: 'Test' }),
  },
  'app/admin/actions.ts#inviteEmployeeAction': {
    roles: ['admin'],
    names: (w) => ({ ...invitee(w), operatorId: w.operatorId, role: 'support' }),
  },
  'app/admin/actions.ts#inviteAdministratorAction': { roles: ['admin'], own: invitee },
  'app/admin/actions.ts#setEnabledAction': { roles: ['admin'], names: (w) => ({ id: w.staff.userId, enabled: false }) },
  'app/admin/actions.ts#setRoleAction': { roles: ['admin'], names: (w) => ({ id: w.staff.userId, role: 'support' }) },
  'app/admin/actions.ts#resetTwoFactorAction': { roles: ['admin'], names: (w) => ({ id: w.staff.userId }) },
};
