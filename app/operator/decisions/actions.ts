'use server';

import { z } from 'zod';
import { changeDays, changeDaysInput, dropProposal } from '@/lib/server/decisions/change-days';
import { compareVersions, compareVersionsInput } from '@/lib/server/decisions/compare-versions';
import {
  createBlankDraft,
  deriveDraft,
  deriveDraftInput,
  forkDraft,
  forkDraftInput,
} from '@/lib/server/decisions/create-draft';
import { estimateEffects, estimateEffectsInput } from '@/lib/server/decisions/estimate-effects';
import { publishDraft, publishDraftInput, returnDraft } from '@/lib/server/decisions/publish-draft';
import { createQuickDraft, quickDraftInput } from '@/lib/server/decisions/quick-draft';
import { deleteDraft, saveDraft, saveDraftInput } from '@/lib/server/decisions/save-draft';
import { setApproval, setApprovalInput } from '@/lib/server/decisions/set-approval';
import { tryDraft, tryDraftInput } from '@/lib/server/decisions/try-draft';
import { revisionInput, versionInput } from '@/lib/server/decisions/versions';
import { privateAction } from '@/lib/server/platform/http/private';

export const createBlankDraftAction = privateAction('staff', z.strictObject({}), createBlankDraft);
export const createQuickDraftAction = privateAction('staff', quickDraftInput, createQuickDraft);
export const deriveDraftAction = privateAction('staff', deriveDraftInput, deriveDraft);
export const forkDraftAction = privateAction('staff', forkDraftInput, forkDraft);
export const saveDraftAction = privateAction('staff', saveDraftInput, saveDraft);
export const deleteDraftAction = privateAction('staff', revisionInput, deleteDraft);
export const tryDraftAction = privateAction('staff', tryDraftInput, tryDraft);
export const compareVersionsAction = privateAction('staff', compareVersionsInput, compareVersions);
export const estimateEffectsAction = privateAction('staff', estimateEffectsInput, estimateEffects);
export const publishDraftAction = privateAction('staff', publishDraftInput, publishDraft);
export const returnDraftAction = privateAction('staff', revisionInput, returnDraft);
export const changeDaysAction = privateAction('staff', changeDaysInput, changeDays);
export const dropProposalAction = privateAction('staff', versionInput, dropProposal);
export const setApprovalAction = privateAction('staff', setApprovalInput, setApproval);
