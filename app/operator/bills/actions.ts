'use server';

import { rowInput } from '@/lib/core/form-input';
import { confirmAddresses, confirmAddressesInput } from '@/lib/server/billing/confirm-addresses';
import { correctParticulars } from '@/lib/server/billing/correct-particulars';
import { selectionInput } from '@/lib/server/billing/delivery/selection';
import { sendBill, sendUnsent } from '@/lib/server/billing/delivery/send-again';
import { privateAction } from '@/lib/server/platform/http/private';

export const sendBillAction = privateAction('staff', rowInput, sendBill);
export const sendUnsentAction = privateAction('staff', selectionInput, sendUnsent);
export const correctParticularsAction = privateAction('staff', rowInput, correctParticulars);
export const confirmAddressesAction = privateAction('staff', confirmAddressesInput, confirmAddresses);
