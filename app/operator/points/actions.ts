'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import {
  addPointReading,
  recordContract,
  removePointReading,
  strikeContract,
  undoPointUpload,
} from '@/lib/server/operator/edit-point-data';
import { addPoint, addPointInput, deletePoint, editPoint, editPointInput, endLink } from '@/lib/server/operator/points';
import { editHistoryInput, trimHistoryInput } from '@/lib/server/points/edit-history';
import { addReadingInput, removeReadingInput, undoUploadInput } from '@/lib/server/points/read-upload-form';

export const addPointAction = privateAction('staff', addPointInput, addPoint);
export const editPointAction = privateAction('staff', editPointInput, editPoint);
export const deletePointAction = privateAction('staff', rowInput, deletePoint);
export const endLinkAction = privateAction('staff', rowInput, endLink);
export const recordContractAction = privateAction('staff', editHistoryInput, recordContract);
export const strikeContractAction = privateAction('staff', trimHistoryInput, strikeContract);
export const undoUploadAction = privateAction('staff', undoUploadInput, undoPointUpload);
export const addReadingAction = privateAction('staff', addReadingInput, addPointReading);
export const removeReadingAction = privateAction('staff', removeReadingInput, removePointReading);
