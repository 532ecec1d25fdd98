'use server';

import { sellerSchema } from '@/lib/operator/particulars';
import { privateAction } from '@/lib/server/platform/http/private';
import { saveDetails, saveNtHours, saveNtHoursInput } from '@/lib/server/operator/settings';

export const saveDetailsAction = privateAction('staff', sellerSchema, saveDetails);
export const saveNtHoursAction = privateAction('staff', saveNtHoursInput, saveNtHours);
