'use server';

import { rowInput } from '@/lib/core/form-input';
import { privateAction } from '@/lib/server/platform/http/private';
import { editHistoryInput, trimHistoryInput } from '@/lib/server/points/edit-history';
import { addReadingInput, removeReadingInput, undoUploadInput } from '@/lib/server/points/read-upload-form';
import { addPoint, addPointInput } from '@/lib/server/account/add-point';
import { adoptContracts, removeOwnContract, saveOwnContract } from '@/lib/server/account/edit-contracts';
import { deletePoint, editPoint, editPointInput } from '@/lib/server/account/edit-point';
import { removePrices, removePricesInput, savePrices, savePricesInput } from '@/lib/server/account/edit-prices';
import { addOwnReading, removeOwnReading, undoOwnUpload } from '@/lib/server/account/edit-readings';
import { sendReading, sendReadingInput } from '@/lib/server/account/send-reading';

export const addPointAction = privateAction('customer', addPointInput, addPoint);
export const editPointAction = privateAction('customer', editPointInput, editPoint);
export const deletePointAction = privateAction('customer', rowInput, deletePoint);

export const savePricesAction = privateAction('customer', savePricesInput, savePrices);
export const removePricesAction = privateAction('customer', removePricesInput, removePrices);

export const saveContractAction = privateAction('customer', editHistoryInput, saveOwnContract);
export const removeContractAction = privateAction('customer', trimHistoryInput, removeOwnContract);
export const adoptContractsAction = privateAction('customer', rowInput, adoptContracts);

export const undoUploadAction = privateAction('customer', undoUploadInput, undoOwnUpload);
export const addReadingAction = privateAction('customer', addReadingInput, addOwnReading);
export const removeReadingAction = privateAction('customer', removeReadingInput, removeOwnReading);
export const sendReadingAction = privateAction('customer', sendReadingInput, sendReading);
