import { billBatchHandler } from '../billing/bill-batch';
import { checkBillsHandler } from '../billing/check-bills';
import { mailHandler } from '../platform/mail';
import type { JobHandler } from '../platform/jobs/job';

/** Every kind of job that the worker runs. */
export const handlers: JobHandler[] = [mailHandler, billBatchHandler, checkBillsHandler];
