'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import { removeLevy, saveLevy, saveLevyInput } from '@/lib/server/operator/levies';

export const saveLevyAction = privateAction('staff', saveLevyInput, saveLevy);
export const removeLevyAction = privateAction('staff', rowInput, removeLevy);
