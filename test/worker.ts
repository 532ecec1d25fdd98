// A job worker in a process of its own, for tests that run several or kill one.
import { handlers } from '@/lib/server/wiring/job-handlers';
import { startWorker } from '@/lib/server/platform/jobs/worker';

await startWorker(handlers);
console.log('working');
