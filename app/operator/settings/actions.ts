'use server';

import { operatorDetailsSchema } from '@/lib/operator/details';
import { privateAction } from '@/lib/server/platform/http/private';
import { saveDetails, saveNtHours, saveNtHoursInput } from '@/lib/server/operator/settings';

export const saveDetailsAction = privateAction('staff', operatorDetailsSchema, saveDetails);
export const saveNtHoursAction = privateAction('staff', saveNtHoursInput, saveNtHours);
