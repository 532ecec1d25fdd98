'use server';

import { operatorDetailsSchema } from '@/lib/network/details';
import { privateAction } from '@/lib/server/http/private';
import { saveDetails, saveNtHours, saveNtHoursInput } from '@/lib/server/network/settings';

export const saveDetailsAction = privateAction('staff', operatorDetailsSchema, saveDetails);
export const saveNtHoursAction = privateAction('staff', saveNtHoursInput, saveNtHours);
