'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import {
  inviteColleague,
  inviteeInput,
  removeMember,
  setOwner,
  setOwnerInput,
} from '@/lib/server/account/organisation/team';

export const inviteColleagueAction = privateAction('customer', inviteeInput, inviteColleague);
export const removeMemberAction = privateAction('customer', rowInput, removeMember);
export const setOwnerAction = privateAction('customer', setOwnerInput, setOwner);
