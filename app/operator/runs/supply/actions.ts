'use server';

import {
  removeOwnPrices,
  removeOwnPricesInput,
  saveOwnPrices,
  saveOwnPricesInput,
} from '@/lib/server/billing/supply/own-tariffs';
import {
  removeService,
  removeServiceInput,
  setService,
  setServiceInput,
} from '@/lib/server/billing/supply/point-services';
import { privateAction } from '@/lib/server/platform/http/private';

export const saveOwnPricesAction = privateAction('staff', saveOwnPricesInput, saveOwnPrices);
export const removeOwnPricesAction = privateAction('staff', removeOwnPricesInput, removeOwnPrices);
export const setServiceAction = privateAction('staff', setServiceInput, setService);
export const removeServiceAction = privateAction('staff', removeServiceInput, removeService);
