'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/http/private';
import { inviteCustomer, inviteCustomerInput } from '@/lib/server/invitations/invite-customer';
import { deleteCustomer, saveCustomer, saveCustomerInput } from '@/lib/server/network/customers';

export const saveCustomerAction = privateAction('staff', saveCustomerInput, saveCustomer);
export const deleteCustomerAction = privateAction('staff', rowInput, deleteCustomer);
export const inviteCustomerAction = privateAction('staff', inviteCustomerInput, inviteCustomer);
