'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/http/private';
import { removeLevy, saveLevy, saveLevyInput } from '@/lib/server/network/levies';

export const saveLevyAction = privateAction('staff', saveLevyInput, saveLevy);
export const removeLevyAction = privateAction('staff', rowInput, removeLevy);
