'use server';

import { privateAction } from '@/lib/server/platform/http/private';
import { askInput, askQuestion, followUp, followUpInput } from '@/lib/server/support/ask-question';

export const askQuestionAction = privateAction('customer', askInput, askQuestion);
export const followUpAction = privateAction('customer', followUpInput, followUp);
