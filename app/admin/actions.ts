'use server';

import { rowInput } from '@/lib/core/form-input';
import { createOperator, createOperatorInput, workFor, workForInput } from '@/lib/server/admin/operators';
import {
  inviteAdministrator,
  inviteEmployee,
  inviteEmployeeInput,
  resetTwoFactor,
  setEnabled,
  setEnabledInput,
  setRole,
  setRoleInput,
} from '@/lib/server/admin/people';
import { privateAction } from '@/lib/server/platform/http/private';
import { inviteeInput } from '@/lib/server/account/organisation/team';

export const createOperatorAction = privateAction('admin', createOperatorInput, createOperator);
export const workForAction = privateAction('admin', workForInput, workFor);
export const inviteEmployeeAction = privateAction('admin', inviteEmployeeInput, inviteEmployee);
export const inviteAdministratorAction = privateAction('admin', inviteeInput, inviteAdministrator);
export const setEnabledAction = privateAction('admin', setEnabledInput, setEnabled);
export const setRoleAction = privateAction('admin', setRoleInput, setRole);
export const resetTwoFactorAction = privateAction('admin', rowInput, resetTwoFactor);
