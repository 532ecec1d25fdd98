'use server';

import { rowInput } from '@/lib/core/form-input';
import { currentActor, privateAction } from '@/lib/server/platform/http/private';
import { publicAction } from '@/lib/server/platform/http/public';
import { deleteComparison, renameComparison, renameComparisonInput } from '@/lib/server/account/comparisons';
import { listSavePlaces, savePlacesInput } from '@/lib/server/account/list-save-places';

export const renameComparisonAction = privateAction('customer', renameComparisonInput, renameComparison);
export const deleteComparisonAction = privateAction('customer', rowInput, deleteComparison);

/** Public, because a stranger is to be offered an account, not refused. */
export const savePlacesAction = publicAction(savePlacesInput, async (input, locale) =>
  listSavePlaces(await currentActor(), input, locale),
);
