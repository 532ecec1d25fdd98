'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import { inviteCustomer, inviteCustomerInput } from '@/lib/server/auth/invitations/invite-customer';
import { deleteCustomer, saveCustomer, saveCustomerInput } from '@/lib/server/operator/customers';

export const saveCustomerAction = privateAction('staff', saveCustomerInput, saveCustomer);
export const deleteCustomerAction = privateAction('staff', rowInput, deleteCustomer);
export const inviteCustomerAction = privateAction('staff', inviteCustomerInput, inviteCustomer);
