import { billBatchHandler } from '../billing/bill-batch';
import { mailHandler } from '../mail';
import type { JobHandler } from './job';

/** Every kind of job that the worker runs. */
export const handlers: JobHandler[] = [mailHandler, billBatchHandler];
