'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import {
  recordContract,
  removePointReading,
  strikeContract,
  undoPointUpload,
} from '@/lib/server/operator/edit-point-data';
import {
  addPointReading,
  enterReadingInput,
  setPointReading,
  setReadingInput,
} from '@/lib/server/operator/enter-reading';
import { handOver, handOverInput } from '@/lib/server/operator/hand-over';
import {
  removeMeter,
  removeMeterInput,
  replaceMeter,
  replaceMeterInput,
  saveMeter,
  saveMeterInput,
} from '@/lib/server/operator/meters';
import { addPoint, addPointInput, deletePoint, editPoint, editPointInput, endLink } from '@/lib/server/operator/points';
import { editHistoryInput, trimHistoryInput } from '@/lib/server/points/edit-history';
import { removeReadingInput, undoUploadInput } from '@/lib/server/points/read-upload-form';

export const addPointAction = privateAction('staff', addPointInput, addPoint);
export const editPointAction = privateAction('staff', editPointInput, editPoint);
export const deletePointAction = privateAction('staff', rowInput, deletePoint);
export const endLinkAction = privateAction('staff', rowInput, endLink);
export const recordContractAction = privateAction('staff', editHistoryInput, recordContract);
export const strikeContractAction = privateAction('staff', trimHistoryInput, strikeContract);
export const undoUploadAction = privateAction('staff', undoUploadInput, undoPointUpload);
export const addReadingAction = privateAction('staff', enterReadingInput, addPointReading);
export const removeReadingAction = privateAction('staff', removeReadingInput, removePointReading);
export const setReadingAction = privateAction('staff', setReadingInput, setPointReading);
export const saveMeterAction = privateAction('staff', saveMeterInput, saveMeter);
export const replaceMeterAction = privateAction('staff', replaceMeterInput, replaceMeter);
export const removeMeterAction = privateAction('staff', removeMeterInput, removeMeter);
export const handOverAction = privateAction('staff', handOverInput, handOver);
