import { checkAllPlansHandler, checkPlanHandler } from '../account/watch-plans';
import { billBatchHandler } from '../billing/bill-batch';
import { checkBillsHandler } from '../billing/check-bills';
import { billMailHandler } from '../billing/delivery/mail-bills';
import { deadlineHandler } from '../billing/find-deadlines';
import { mailHandler } from '../platform/mail';
import type { JobHandler } from '../platform/jobs/job';

/** Every kind of job that the worker runs. */
export const handlers: JobHandler[] = [
  mailHandler,
  billBatchHandler,
  checkBillsHandler,
  billMailHandler,
  deadlineHandler,
  checkPlanHandler,
  checkAllPlansHandler,
];
