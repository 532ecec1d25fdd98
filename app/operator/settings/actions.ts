'use server';

import { sellerSchema } from '@/lib/operator/particulars';
import { privateAction } from '@/lib/server/platform/http/private';
import {
  removeNtHours,
  removeNtHoursInput,
  saveBillsFrom,
  saveBillsFromInput,
  saveDetails,
  saveNtHours,
  saveNtHoursInput,
} from '@/lib/server/operator/settings';

export const saveDetailsAction = privateAction('staff', sellerSchema, saveDetails);
export const saveNtHoursAction = privateAction('staff', saveNtHoursInput, saveNtHours);
export const removeNtHoursAction = privateAction('staff', removeNtHoursInput, removeNtHours);
export const saveBillsFromAction = privateAction('staff', saveBillsFromInput, saveBillsFrom);
